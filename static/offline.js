// The service worker: it keeps one whole release, so that the page works with no connection.

/** Filled in by scripts/build. */
const RELEASE = { name: "", files: [""] };

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = scope.registration.scope;
const cachePrefix = `blackwell ${home} `;
const cacheName = cachePrefix + RELEASE.name;

/** The page's own modules lie in a folder that is named after their release. @param {string} file */
const releaseOfFolder = (file) => /^app-(\w+)\//.exec(file)?.[1];

/** The course's files may be edited, added and removed on the host, with no new release. @param {string} file */
const isOfTheCourse = (file) => file.startsWith("course/");

/**
 * The address that the page itself uses for a file, so that the browser's own cache can answer.
 * @param {string} file
 */
function addressOf(file) {
  const name = /^(.*)(\.js|_bg\.wasm)$/.exec(file)?.[1];
  const isOfAWorker = RELEASE.files.includes(`${name}_bg.wasm`) && !releaseOfFolder(file);
  const hasQuery = isOfAWorker || file === "start.js" || file === "start-worker.js";
  return hasQuery ? `${file}?release=${RELEASE.name}` : file;
}

/** Tells this release's page from a folder's listing, and from a page that a proxy has kept. @param {string} html */
function isThePage(html) {
  const modules = RELEASE.files.filter(releaseOfFolder);
  return html.includes("offline-release") && modules.some((file) => html.includes(file));
}

/**
 * Reads a response to its end, and gives a copy that the cache accepts. Throws if it is not the file.
 * @param {string} file @param {Response} response
 */
async function copyToKeep(file, response) {
  // An unread response that the HTTP cache may not store holds its connection, of which a host gets only six.
  const body = await response.arrayBuffer();
  const isWrongPage = file === "index.html" && !isThePage(new TextDecoder().decode(body));
  if (!response.ok || isWrongPage) throw new Error(`the host did not send this release's ${file}`);
  const headers = new Headers(response.headers);
  // The cache refuses a response with "Vary: *".
  headers.delete("Vary");
  return new Response(body, { headers });
}

/** @param {string} file */
function download(file) {
  const from = async (/** @type {string} */ address) => copyToKeep(file, await fetch(address, { cache: "no-cache" }));
  // Most visitors have the page under its folder's address, but some hosts list the folder there, or refuse it.
  return file === "index.html" ? from("./").catch(() => from(file)) : from(addressOf(file));
}

/** @param {string} file @param {Response} copy */
async function keep(file, copy) {
  const cache = await caches.open(cacheName);
  await cache.put(file, copy);
}

async function keepRelease() {
  // The workbook reader is heavy, and is kept only once someone has needed it.
  const files = RELEASE.files.filter((file) => !file.startsWith("workbook") && !isOfTheCourse(file));
  // If one file is missing, or does not fit, nothing is stored and the previous release stays.
  const responses = await Promise.all(files.map(download));
  try {
    const cache = await caches.open(cacheName);
    await Promise.all(files.map((file, index) => cache.put(file, responses[index])));
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await Promise.allSettled(RELEASE.files.filter(isOfTheCourse).map(async (file) => keep(file, await download(file))));
}

/** A page that is in use holds a lock named after its release, and still needs that release's modules. */
async function forgetOlderReleases() {
  const held = (await navigator.locks?.query())?.held ?? [];
  const wanted = [cacheName, ...held.map((lock) => lock.name?.replace("blackwell release ", cachePrefix))];
  const names = await caches.keys();
  // Those after this one are newer, and may be filling just now.
  const older = names.slice(0, Math.max(0, names.indexOf(cacheName))).filter((name) => name.startsWith(cachePrefix));
  await Promise.all(older.filter((name) => !wanted.includes(name)).map((name) => caches.delete(name)));
}

scope.addEventListener("install", (event) => event.waitUntil(keepRelease().then(() => scope.skipWaiting())));

scope.addEventListener("activate", (event) => event.waitUntil(forgetOlderReleases().then(() => scope.clients.claim())));

/** @param {string} file @param {string} name The name of a cache. */
const inCache = (file, name) => caches.match(file, { cacheName: name }).catch(() => undefined);

/**
 * The cache only ever helps: where it is blocked or full, the network's answer stands.
 * @param {string} file @param {Response} fetched @param {FetchEvent} event
 */
function keepIfPossible(file, fetched, event) {
  const keeping = copyToKeep(file, fetched.clone()).then((copy) => keep(file, copy));
  event.waitUntil(keeping.catch(() => {}));
}

/** @param {string} file @param {FetchEvent} event */
async function respond(file, event) {
  const release = new URL(event.request.url).searchParams.get("release") ?? releaseOfFolder(file) ?? RELEASE.name;
  const kept = (await inCache(file, cachePrefix + release)) ?? (await inCache(file, cacheName));
  // A copy has no address of its own, so a worker keeps its query, and a host's redirect of index.html is forgotten.
  if (kept) return new Response(kept.body, kept);
  const fetched = await fetch(event.request);
  keepIfPossible(file, fetched, event);
  return fetched;
}

/**
 * The kept copy serves only when the host cannot be reached, or has a fault of its own.
 * @param {string} file @param {FetchEvent} event
 */
async function respondFromHostFirst(file, event) {
  const fetched = await fetch(event.request, { cache: "no-cache" }).catch(() => undefined);
  if (!fetched || fetched.status >= 500) return (await inCache(file, cacheName)) ?? fetched ?? Response.error();
  keepIfPossible(file, fetched, event);
  return fetched;
}

scope.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const file = address.slice(home.length) || "index.html";
  if (!address.startsWith(home)) return;
  if (isOfTheCourse(file)) return event.respondWith(respondFromHostFirst(file, event));
  if (!(RELEASE.files.includes(file) || releaseOfFolder(file))) return;
  event.respondWith(respond(file, event));
  if (event.request.mode === "navigate") event.waitUntil(forgetOlderReleases().catch(() => {}));
});
