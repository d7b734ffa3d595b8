// Starts the page, or says why it cannot. It is no module, since browsers run none from a file on disk.
"use strict";

/**
 * The body of a function of an f64 x and an f32 y, which computes 1 + (x² + x) + (y² + y) in SIMD vectors. It reads
 * a vector again after v128.any_true, since WebKit's bug 258302, reported against Safari 16.4, overwrites that input.
 */
const PROBE_BODY = [
  [1, 1, 123], // (local $v v128)
  [32, 0, 253, 20, 34, 2], // v = f64x2.splat(x)
  [32, 2, 253, 242, 1, 32, 2, 253, 240, 1, 34, 2], // v = f64x2.add(f64x2.mul(v, v), v)
  [253, 83, 184], // v128.any_true(v), as an f64
  [32, 2, 253, 33, 1, 160], // plus f64x2.extract_lane(v, 1)
  [32, 1, 253, 19, 34, 2], // v = f32x4.splat(y)
  [32, 2, 253, 230, 1, 32, 2, 253, 228, 1], // f32x4.add(f32x4.mul(v, v), v)
  [253, 31, 3, 187, 160], // plus the last lane of that, as an f64
  [11], // end
].flat();

const SIMD_PROBE = new Uint8Array(
  [
    [0, 97, 115, 109, 1, 0, 0, 0], // a module of version 1
    [1, 7, 1, 96, 2, 124, 125, 1, 124], // with the type (f64, f32) → f64
    [3, 2, 1, 0], // and one function of that type,
    [7, 5, 1, 1, 102, 0, 0], // exported as "f"
    [10, PROBE_BODY.length + 2, 1, PROBE_BODY.length, ...PROBE_BODY],
  ].flat(),
);

async function computesSimdCorrectly() {
  const { instance } = await WebAssembly.instantiate(SIMD_PROBE);
  const probe = /** @type {(x: number, y: number) => number} */ (instance.exports.f);
  return probe(1.5, 0.5) === 1 + 3.75 + 0.75;
}

/** @param {string} text */
function giveUp(text) {
  const message = Object.assign(document.createElement("p"), { className: "alert", textContent: text });
  message.setAttribute("role", "alert");
  const main = document.querySelector("main");
  main?.setAttribute("aria-busy", "false");
  main?.prepend(message);
  document.getElementById("loading")?.remove();
}

/** Resolves a moment after the first view is ready, so that nothing else competes with it for the connection. */
function firstViewIsReady() {
  return new Promise((resolve) => {
    const look = () => setTimeout(document.querySelector('.page main[aria-busy="false"]') ? resolve : look, 1000);
    look();
  });
}

async function keepForOfflineUse() {
  const release = document.querySelector('meta[name="offline-release"]')?.getAttribute("content");
  if (!release) return;
  const wasCached = navigator.serviceWorker.controller !== null;
  let inUse = false;
  const use = () => {
    // See offline.js: the lock keeps this release in the cache for as long as the page is open.
    const forLife = () => new Promise(() => {});
    if (!inUse) navigator.locks?.request(`blackwell release ${release}`, { mode: "shared" }, forLife).catch(() => {});
    inUse = true;
  };
  for (const input of ["pointerdown", "keydown"]) addEventListener(input, use, { once: true });
  // A new release has replaced the cache. A page that someone is using carries on until they reload it.
  navigator.serviceWorker.addEventListener("controllerchange", () => wasCached && !inUse && location.reload());
  if (!wasCached) await firstViewIsReady();
  await navigator.serviceWorker.register("offline.js");
}

/**
 * Says why the page's modules did not load, and what would mend it.
 * @param {unknown} error @param {string} script The address of the page's JavaScript module.
 */
async function explainFailure(error, script) {
  const response = await fetch(script).catch(() => undefined);
  if (!response && self.origin === "null") {
    return (
      "This page is in a sandbox without allow-same-origin, so the browser does not let it read its own files. " +
      "Put “allow-scripts allow-same-origin allow-downloads allow-modals” in the frame's sandbox attribute, " +
      "or have this page's host send the header “Access-Control-Allow-Origin: *”."
    );
  }
  const type = response?.headers.get("Content-Type") ?? "no type";
  if (response?.ok && !/(java|ecma)script/i.test(type)) {
    return `This page's host sends .js files with ${type}, and browsers run them only with the type text/javascript.`;
  }
  return `The page could not be loaded (${error}). Check the connection, and reload.`;
}

/** @returns {Promise<string | undefined>} Why the page cannot run here, if it cannot. */
async function obstacle() {
  if (location.protocol === "file:") {
    return (
      "Browsers do not run this page from a file on disk. In its folder, run “python3 -m http.server 8080”, " +
      "and open http://localhost:8080. Or put the folder on any web server."
    );
  }
  const hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(SIMD_PROBE);
  if (!hasSimd || !("MathMLElement" in window)) {
    return (
      `This browser lacks ${hasSimd ? "MathML" : "WebAssembly SIMD"}, which the page needs. ` +
      "It runs in Safari 16.4, Chrome and Edge 109, Firefox 115, and later versions."
    );
  }
  try {
    if (await computesSimdCorrectly()) return undefined;
    return (
      "This browser gave a wrong result in a test of WebAssembly SIMD, so the page's numbers could not be trusted. " +
      "Update the browser. On an iPhone or iPad, update the system, since its browsers use Safari's engine."
    );
  } catch (error) {
    return (
      `WebAssembly is not allowed to run here (${error}). ` +
      "If this page's host sends a content security policy, its script-src must include 'wasm-unsafe-eval'."
    );
  }
}

async function start() {
  const reason = await obstacle();
  if (reason) return giveUp(reason);
  addEventListener("blackwell-panic", () =>
    giveUp("The page has hit an internal error. Reload it: your work is kept."),
  );
  const files = /** @type {HTMLElement} */ (document.querySelector("script[data-wasm]")).dataset;
  const script = new URL(files.js ?? "", document.baseURI).href;
  try {
    const app = await import(script);
    await app.default({ module_or_path: files.wasm });
  } catch (error) {
    giveUp(await explainFailure(error, script));
  }
}

// This begins first, since a new release may replace the cache while the page is still loading.
keepForOfflineUse().catch(() => {
  // Private windows, sandboxed frames and plain HTTP have no offline cache. The page works without one.
});
start();
