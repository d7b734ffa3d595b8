// The service worker: it keeps one whole release, so that the page works with no connection.

/** Filled in by scripts/build. */
const RELEASE = { name: "", files: [""] };

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = scope.registration.scope;
const cachePrefix = `blackwell ${home} `;
const cacheName = cachePrefix + RELEASE.name;

scope.addEventListener("install", (event) => {
  // The workbook reader is heavy, and is kept only once someone has needed it.
  const needed = RELEASE.files.filter((file) => !file.startsWith("workbook"));
  const requests = needed.map((file) => new Request(file, { cache: "no-cache" }));
  // If one file is missing, nothing is stored and the previous release stays.
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(requests)).then(() => scope.skipWaiting()));
});

scope.addEventListener("activate", (event) => {
  const replace = async () => {
    const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
    await Promise.all(older.map((name) => caches.delete(name)));
    await scope.clients.claim();
  };
  event.waitUntil(replace());
});

/** @param {string} file @param {Request} request @returns {Promise<Response>} */
async function respond(file, request) {
  const cache = await caches.open(cacheName);
  const kept = await cache.match(file);
  // A copy has no address of its own, so a worker keeps its query, and a host's redirect of index.html is forgotten.
  if (kept) return new Response(kept.body, kept);
  const fetched = await fetch(request);
  if (fetched.ok) await cache.put(file, fetched.clone());
  return fetched;
}

scope.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const file = address.slice(home.length) || "index.html";
  if (address.startsWith(home) && RELEASE.files.includes(file)) event.respondWith(respond(file, event.request));
});
