// Keeps one release of the site for use offline.

/** @type {ServiceWorkerGlobalScope & {RELEASE: {id: string, files: Record<string, string>}}} */
const worker = /** @type {any} */ (self);
// The build sets RELEASE above this file's first line. It lists each file with its hash.
const { RELEASE, registration, clients } = worker;
const PREFIX = `tpc ${registration.scope} `;
const CACHE = PREFIX + RELEASE.id;

/** Fetch what the cache lacks. The hashes keep out a file that is cut off or of another release. */
async function store() {
  const cache = await caches.open(CACHE);
  const storeFile = async (/** @type {[string, string]} */ [path, integrity]) => {
    if (await cache.match(path)) return;
    // A name under these folders changes with its content, so an earlier release's copy will do.
    const kept = /^(assets|runtime)\//.test(path) && (await caches.match(path));
    const fetchAs = (/** @type {RequestCache} */ mode) => fetch(path, { integrity, cache: mode });
    await cache.put(path, kept || (await fetchAs("no-cache").catch(() => fetchAs("reload"))));
  };
  await Promise.all(Object.entries(RELEASE.files).map(storeFile));
}

/** Delete earlier releases, unless an open tab may still be running one. */
async function tidy() {
  const tabs = await clients.matchAll({ type: "window" });
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  if (tabs.length <= 1 && !registration.installing && !registration.waiting) {
    await Promise.all(earlier.map((name) => caches.delete(name)));
  }
}

/** @param {Request} request */
async function respond(request) {
  const url = new URL(request.url);
  url.search = "";
  if (url.pathname.endsWith("/")) url.pathname += "index.html";
  const cached = await caches
    .match(url, { cacheName: CACHE })
    .then((found) => found ?? (request.mode === "navigate" ? undefined : caches.match(url)))
    .catch(() => undefined);
  // A host may have redirected index.html, and a navigation refuses a redirected response.
  if (cached?.redirected) return new Response(cached.body, cached);
  return cached ?? fetch(request);
}

/** @param {ExtendableMessageEvent} event */
async function answer({ data, source }) {
  if (data.ask === "claim") return clients.claim();
  const complete = await store().then(
    () => true,
    () => false,
  );
  source?.postMessage({ release: RELEASE.id, complete });
  if (data.release === RELEASE.id) await tidy();
}

// A new release takes over at once, so that any reload shows it. Open tabs are told, and keep
// finding their own files in the earlier cache.
worker.addEventListener("install", (event) =>
  event.waitUntil(store().then(() => worker.skipWaiting())),
);
worker.addEventListener("activate", (event) => event.waitUntil(clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(answer(event)));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
