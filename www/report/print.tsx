import { render } from "preact";
import { linkTo, packFragment } from "../actions/share";
import { snapshot } from "../state/document";
import { t } from "../state/locale";
import { hidesResults } from "../state/pin";
import { nameOf } from "./entries";
import { gather } from "./gather";
import { Report } from "./Report";

const sheet = Object.assign(document.createElement("article"), { className: "report" });

const FOOTER_LENGTH = 100;

let isGathering = false;

function discard(): void {
  render(null, sheet);
  sheet.remove();
  document.documentElement.classList.remove("reporting");
}

/** Paper cannot scroll, so a table or a formula that is too wide is made smaller. */
function fitToPaper(): void {
  const boxes = [...sheet.querySelectorAll<HTMLElement>(".table-scroll, .maths")];
  const shares = boxes.map((box) => box.clientWidth / box.scrollWidth);
  boxes.forEach((box, n) => box.style.setProperty("--fit", `${shares[n]! < 1 ? 0.97 * shares[n]! : 1}`));
}

/** Lays the report out unseen, and opens the browser's print dialog on it. */
export async function printReport(): Promise<void> {
  if (hidesResults.value) throw new Error(t("report.not_in_exercise"));
  if (isGathering) return;
  isGathering = true;
  const open = snapshot.value;
  const linked = packFragment().then(linkTo, () => undefined);
  const [link, contents] = await Promise.all([linked, gather(open)]).finally(() => (isGathering = false));
  discard();
  document.body.append(sheet);
  render(<Report design={open.design} contents={contents} link={link} />, sheet);
  fitToPaper();
  document.documentElement.style.setProperty(
    "--report-name",
    `"${CSS.escape(nameOf(open.design).slice(0, FOOTER_LENGTH))}"`,
  );
  document.documentElement.classList.add("reporting");
  print();
  // Phones send `afterprint` before they have read the page, so the report stays until the user is back.
  const back = new AbortController();
  const leave = () => (back.abort(), discard());
  for (const event of ["pointerdown", "keydown", "drop"]) addEventListener(event, leave, { signal: back.signal });
}
