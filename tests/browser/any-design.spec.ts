/** Designs drawn from the schema. `PLIMSOLL_SEED` draws others, and `PLIMSOLL_EFFORT` multiplies their number. */
import { readFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { drop, expect, fromRoot, openDesign, press, ready, saved, savedDesign, test } from "./page";

const [seed, effort] = [process.env.PLIMSOLL_SEED, process.env.PLIMSOLL_EFFORT].map((value) => Number(value ?? 1));
const schema = JSON.parse(readFileSync(fromRoot("docs/design.schema.json"), "utf8"));

const MARKUP = ["</script>", "<!--", "$&", "\\", '"', "\r\n", "\0", "\u2028", "\u202e", "%23", "سفينة", "__proto__"];
const words = fc.string({ unit: fc.oneof(fc.constantFrom(...MARKUP), fc.string({ unit: "binary", maxLength: 2 })) });

/** Any value that a rule of the schema allows. */
function allowedBy(rule: typeof schema): fc.Arbitrary<unknown> {
  const { $ref, anyOf, oneOf, minimum: min = -1e15, maximum: max = 1e15, minItems = 0, maxItems = 2 } = rule;
  if ($ref) return allowedBy(schema.$defs[$ref.split("/").at(-1)]);
  if (anyOf) return allowedBy(anyOf[0]);
  if (oneOf) return fc.oneof(...oneOf.map(allowedBy));
  if (rule.enum ?? rule.const) return fc.constantFrom(...(rule.enum ?? [rule.const]));
  switch ([rule.type].flat()[0]) {
    case "object": {
      const fields = Object.entries(rule.properties ?? {}).filter(([name]) => name !== "files");
      const model = Object.fromEntries(fields.map(([name, inner]) => [name, allowedBy(inner)]));
      return fc.record(model, { requiredKeys: rule.required ?? [], noNullPrototype: true });
    }
    case "array":
      return fc.array(allowedBy(rule.items), {
        minLength: minItems,
        maxLength: Math.max(minItems, Math.min(maxItems, 2)),
      });
    case "number":
      return fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true })).map((value) => value + 0);
    case "integer":
      return fc.integer({ min, max });
    case "boolean":
      return fc.boolean();
    default:
      return words;
  }
}

test("any design comes back unchanged from a file, a link and a saved page", async ({ page }) => {
  test.setTimeout(120_000 * effort);
  const file = () => savedDesign(page);
  const forget = () => openDesign(page, { plimsoll: 1 });
  const survives = async (drawn: unknown, name: string, bytes: Uint8Array) => {
    const design = { ...(drawn as object), hull: { kind: "mesh", file: `${name}.stl` } };
    const files = { [design.hull.file]: deflateRawSync(bytes).toString("base64") };
    await openDesign(page, { ...design, files });
    const first = await file();
    expect({ ...first, files: undefined }).toEqual(design);
    expect(inflateRawSync(Buffer.from(first.files[design.hull.file], "base64"))).toEqual(Buffer.from(bytes));
    await expect(page.locator(".cards")).not.toContainText(/NaN|Infinity|\binf\b|⟦/);

    await press(page, "[data-action=share]");
    const link = await page.locator("dialog input[readonly]").inputValue();
    const html = await saved(page, "[data-action=save_page]");

    await forget();
    await page.goto(link);
    await ready(page);
    await expect.poll(file).toEqual(first);
    await forget();
    await drop(page, "design.html", html);
    expect(await file()).toEqual(first);
  };
  const property = fc.asyncProperty(allowedBy(schema), words, fc.uint8Array(), survives);
  await fc.assert(property, { seed, numRuns: 5 * effort, endOnFailure: true });
});
