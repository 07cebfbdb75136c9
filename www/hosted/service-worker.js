// Keeps the hosted page for use offline. The host is asked first, so a new version arrives with the next visit.
// The autosave is in other storage, which nothing here touches.

const CACHE = `plimsoll ${self.registration.scope}`;
const FILES = ["index.html", "manifest.webmanifest", "icon-192.png", "icon-512.png"];
/** How long a host may be silent before the kept copy is used. */
const PATIENCE_MS = 3000;

/** The host's copy of a file, which replaces the kept one once all of it has come. */
async function refresh(file) {
  const reply = await fetch(file, { cache: "no-cache" });
  if (!reply.ok) throw new Error(`${file}: ${reply.status}`);
  // Some hosts redirect index.html to its folder, and a browser refuses to show a kept reply that was redirected.
  const copy = new Response(await reply.blob(), { headers: reply.headers });
  // Full storage must not keep the new version from being shown.
  await caches
    .open(CACHE)
    .then((cache) => cache.put(file, copy.clone()))
    .catch(() => {});
  return copy;
}

async function answer(file, fresh) {
  const kept = await caches.match(file, { cacheName: CACHE });
  if (!kept) return fresh;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

self.addEventListener("install", (event) => {
  event.waitUntil(Promise.all(FILES.map(refresh)).then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const file = FILES.find((name) => address === self.registration.scope + name);
  if (!file || event.request.method !== "GET") return;
  const fresh = refresh(file);
  event.waitUntil(fresh.catch(() => {}));
  event.respondWith(answer(file, fresh));
});
