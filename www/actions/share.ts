/** Taking the design out, as a file, a link or a page. */
import { pageWith } from "../sharing/page";
import { read, snapshot } from "../state/document";
import { locale, t } from "../state/locale";
import { messageOf, notify } from "../state/notice";
import { here } from "../state/place";
import { preference } from "../state/preference";
import { evaluator } from "../state/results";
import { download } from "./download";

/** Where the page is published. Links use it in place of this copy's own address. */
export const publicAddress = preference("address", "");

/** Mail and chat carry a link of this many characters, and its QR code can still be scanned across a room. */
export const LONGEST_LINK = 2000;

export const isTooLong = (link: string) => link.length > LONGEST_LINK;

async function pack(job: "saveFile" | "saveLink"): Promise<string> {
  const { design, files } = snapshot.peek();
  try {
    return await evaluator.call(job, [JSON.stringify(design), locale.peek(), here()], files);
  } catch (error) {
    throw new Error(t("page.not_saved", { cause: messageOf(error) }), { cause: error });
  }
}

export const packFragment = () => pack("saveLink");

export function linkTo(fragment: string): string {
  return `${(publicAddress.value.trim() || location.href).replace(/#.*/, "")}#${fragment}`;
}

function fileName(extension: string): string {
  const name = read("/name");
  const stem = typeof name === "string" ? name.match(/[\p{L}\p{N}]+/gu)?.join("-") : undefined;
  return `${stem ?? "design"}.${extension}`;
}

export async function saveFile(): Promise<void> {
  download(fileName("json"), await pack("saveFile"), "application/json");
}

export async function savePage(): Promise<void> {
  download(fileName("html"), pageWith(await pack("saveFile"), here()), "text/html");
  notify("done", t("share.page_saved"));
}
