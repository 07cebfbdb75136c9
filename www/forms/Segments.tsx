interface Props {
  label: string;
  options: string[];
  chosen: number;
  onChoose: (index: number) => void;
}

/** A row of buttons of which one is pressed. */
export function Segments({ label, options, chosen, onChoose }: Props) {
  return (
    <div class="segments" role="group" aria-label={label}>
      {options.map((option, index) => (
        <button key={index} type="button" aria-pressed={index === chosen} onClick={() => onChoose(index)}>
          {option}
        </button>
      ))}
    </div>
  );
}
