const PATHS = {
  add: "M8 3v10M3 8h10",
  bilge: "M2 13h5a6 6 0 0 0 6-6V2",
  book: "M8 4c-1.5-1.2-4-1.2-6-.8v9c2-.4 4.5-.4 6 .8 1.5-1.2 4-1.2 6-.8v-9c-2-.4-4.5-.4-6 .8v9",
  back: "M10 3 5 8l5 5",
  check: "m3 8.5 3.2 3.2L13 4.5",
  close: "m4 4 8 8M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3",
  down: "m3.5 6 4.5 4.5L12.5 6",
  edit: "m2.5 13.5.7-3 8-8 2.3 2.3-8 8z",
  fields: "M2.5 4.5h11M2.5 11.5h11M6 2.5v4M10 9.5v4",
  girder: "M2 3h12M8 3v10M5 13h6",
  grid: "M5.5 2v12M10.5 2v12M2 5.5h12M2 10.5h12",
  lesson: "M1 6l7-3.5L15 6 8 9.5zM4 7.5v4c2 1.8 6 1.8 8 0v-4M15 6v4",
  link: "m6.5 9.5 3-3M7 4.5l1.3-1.3a3.1 3.1 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.3 1.3a3.1 3.1 0 0 1-4.5-4.5L4.5 7",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  open: "M2 12.5v-9h4l1.5 1.7H13V7M2 12.5 4 7h10.5l-2 5.5z",
  paste: "M5.5 3h-2v11h9V3h-2M5.5 2h5v2.5h-5zM6 8h4M6 11h3",
  pin: "M5 2h6M6 2v4.5L4 10h8l-2-3.5V2M8 10v4.5",
  print: "M4.5 6V2h7v4M4.5 11.5H2V6h12v5.5h-2.5M4.5 9.5h7V14h-7z",
  qr: "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 12V9.5H12M13.5 11.5v2h-2",
  redo: "m10.5 3 3 3-3 3M13.5 6h-7a3.5 3.5 0 0 0 0 7H9",
  remove: "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
  reset: "M3 2.5V6h3.5M3.2 6A5.2 5.2 0 1 1 3 9.5",
  save: "M8 2v8M4.8 7 8 10.2 11.2 7M2.5 11v2.5h11V11",
  settings: "M8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4M8 1.5l5.6 3.25v6.5L8 14.5l-5.6-3.25v-6.5z",
  stiffeners: "M1.5 12h13M3.5 12V6h2M7.5 12V6h2M11.5 12V6h2",
  undo: "m5.5 3-3 3 3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7",
  warning: "M8 2 1.5 13.5h13zM8 6.5v3M8 11.4v.2",
  zoom: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.3 10.3 14 14M5 7h4M7 5v4",
};

export type IconName = keyof typeof PATHS;

/** A line icon in the colour of its text. It is decoration: the control around it carries the name. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
