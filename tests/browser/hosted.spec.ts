import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import { test, type Page } from "@playwright/test";
import { launchOptions } from "../../scripts/lib/browsers.js";
import { enter, expect, field, fromRoot, PAGE, press, visit } from "./page";

const FOLDER = "/courses/naval%20architecture/";
const TYPES: Record<string, string> = { html: "text/html", js: "text/javascript", png: "image/png" };

/** A static host that lets browsers cache for a day, and redirects index.html to its folder, as some do. */
async function host(edition: () => string) {
  const server = createServer(async ({ url = "" }, reply) => {
    if (url === `${FOLDER}index.html`) return reply.writeHead(301, { location: FOLDER }).end();
    const name = url.slice(FOLDER.length) || "index.html";
    const bytes = url.startsWith(FOLDER) && (await readFile(fromRoot(`dist/${name}`)).catch(() => undefined));
    if (!bytes) return reply.writeHead(404).end();
    const type = TYPES[name.split(".")[1]] ?? "application/octet-stream";
    reply.writeHead(200, { "content-type": type, "cache-control": "max-age=86400" });
    reply.end(name === "index.html" ? String(bytes).replace("<body>", `<body data-edition="${edition()}">`) : bytes);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`, close };
}

test.use({ offline: false, launchOptions });

test("the hosted page installs, works offline after one visit, and saves a page that stands alone", async ({
  page,
}) => {
  const { address, close } = await host(() => "first");
  try {
    await visit(page, address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const browser = await page.context().newCDPSession(page);
    const { errors, data } = await browser.send("Page.getAppManifest");
    expect(errors).toEqual([]);
    expect(JSON.parse(data ?? "")).toMatchObject({ name: "Plimsoll", display: "standalone" });
    const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    await browser.send("Network.clearBrowserCache");
  } finally {
    close();
  }
  for (const ending of ["index.html", "?from=mail", ""]) await visit(page, address + ending);

  await press(page, "[data-action=share]");
  const [saved] = await Promise.all([page.waitForEvent("download"), page.click("[data-action=save_page]")]);
  expect(await readFile(await saved.path(), "utf8")).not.toMatch(/manifest\.webmanifest|service-worker\.js/);
});

test("a new version replaces the kept one, and the autosave stays", async ({ page }) => {
  let edition = "first";
  const { address, close } = await host(() => edition);
  const check = async () => {
    await visit(page, address);
    await expect(page.locator("body")).toHaveAttribute("data-edition", "second");
    await expect(field(page, "/name")).toHaveValue("My coursework");
  };
  try {
    await visit(page, address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await enter(page, "/name", "My coursework");
    edition = "second";
    await check();
  } finally {
    close();
  }
  await check();
});

/** Asks for an address in every way that a page can, and waits until each has been answered or refused. */
const askFor = (page: Page, address: string) =>
  page.evaluate(async (address) => {
    const load = (tag: string, properties: object) =>
      new Promise((onload) => {
        document.body.append(Object.assign(document.createElement(tag), properties, { onload, onerror: onload }));
      });
    const worker = new Worker(URL.createObjectURL(new Blob([`fetch("${address}").finally(() => postMessage(0))`])));
    await Promise.allSettled([
      new Promise((resolve) => (worker.onmessage = resolve)),
      fetch(address),
      new FontFace("asked", `url(${address})`).load(),
      load("link", { rel: "stylesheet", href: address }),
      ...["img", "script", "iframe"].map((tag) => load(tag, { src: address })),
    ]);
  }, address);

test("neither the single file nor a saved page can reach the network, even its own host", async ({ page }, info) => {
  const asked: string[] = [];
  const saved = info.outputPath("saved.html");
  const server = createServer(async ({ url = "" }, reply) => {
    const file = { "/": fromRoot("dist/index.html"), "/saved": saved }[url];
    if (url === "/probe") asked.push(url);
    reply.writeHead(200, { "content-type": "text/html" }).end(file && (await readFile(file)));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    await visit(page, site);
    await press(page, "[data-action=share]");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("[data-action=save_page]")]);
    await download.saveAs(saved);
    for (const address of [PAGE, pathToFileURL(saved).href, `${site}/saved`]) {
      await visit(page, address);
      await askFor(page, `${site}/probe`);
      expect(asked, address).toEqual([]);
    }
    // A page without the policy does get through.
    await page.goto(`${site}/blank`);
    await askFor(page, `${site}/probe`);
    expect(asked.length).toBeGreaterThan(3);
  } finally {
    server.close().closeAllConnections();
  }
});
