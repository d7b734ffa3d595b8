// Starts the page, or says why it cannot. It is no module, since browsers run none from a file on disk.
"use strict";

/** A module whose one function returns a SIMD vector: `(func (result v128) (i8x16.splat (i32.const 0)))`. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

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

async function start() {
  if (location.protocol === "file:") {
    giveUp(
      "Browsers do not run this page from a file on disk. In its folder, run “python3 -m http.server 8080”, " +
        "and open http://localhost:8080. Or put the folder on any web server.",
    );
    return;
  }
  const hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(SIMD_PROBE));
  if (!hasSimd || !("MathMLElement" in window)) {
    giveUp(
      `This browser lacks ${hasSimd ? "MathML" : "WebAssembly SIMD"}, which the page needs. ` +
        "It runs in Safari 16.4, Chrome and Edge 109, Firefox 115, and later versions.",
    );
    return;
  }
  addEventListener("blackwell-panic", () =>
    giveUp("The page has hit a fault of its own. Reload it: your work is kept."),
  );
  try {
    const files = /** @type {HTMLElement} */ (document.querySelector("script[data-wasm]")).dataset;
    const app = await import(new URL(files.js ?? "", document.baseURI).href);
    await app.default({ module_or_path: files.wasm });
  } catch (error) {
    giveUp(`The page could not be loaded (${error}). Check the connection, and reload.`);
  }
  try {
    await keepForOfflineUse();
  } catch {
    // Private windows, sandboxed frames and plain HTTP have no offline cache. The page works without one.
  }
}

start();
