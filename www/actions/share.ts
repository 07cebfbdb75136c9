/** Taking the design out, as a file or as a link. */
import { read, snapshot } from "../state/document";
import { locale, t } from "../state/locale";
import { messageOf } from "../state/notice";
import { preference } from "../state/preference";
import { evaluator } from "../state/results";
import { download } from "./download";

/** Where the page is published. Links use it in place of this copy's own address. */
export const publicAddress = preference("address", "");

async function pack(job: "saveFile" | "saveLink"): Promise<string> {
  const { design, files } = snapshot.peek();
  try {
    return await evaluator.call(job, [JSON.stringify(design), locale.peek()], files);
  } catch (error) {
    throw new Error(t("page.not_saved", { cause: messageOf(error) }), { cause: error });
  }
}

export const packFragment = () => pack("saveLink");

export function linkTo(fragment: string): string {
  return `${(publicAddress.value.trim() || location.href).replace(/#.*/, "")}#${fragment}`;
}

export async function saveFile(): Promise<void> {
  const name = read("/name");
  const stem = typeof name === "string" ? name.match(/[\p{L}\p{N}]+/gu)?.join("-") : undefined;
  download(`${stem ?? "design"}.json`, await pack("saveFile"), "application/json");
}
