// Loads the wasm module that the address names, and answers requests with it one at a time.

const parameters = new URLSearchParams(location.search);
const moduleName = parameters.get("module") === "workbook" ? "workbook" : "worker";

async function load() {
  // Trunk does not hash these names, so the release in the query keeps an old copy out of the HTTP cache.
  const query = `?release=${parameters.get("release")}`;
  importScripts(`${moduleName}.js${query}`);
  await wasm_bindgen({ module_or_path: `${moduleName}_bg.wasm${query}` });
  if (wasm_bindgen.release() !== parameters.get("release")) {
    throw new Error("a new release of this page is out; reload to get it");
  }
}

const loaded = load();
// Each request reports a failure to load.
loaded.catch(() => {});

// This lock is held for life. The page waits for it, and so learns when the worker has been killed.
navigator.locks
  ?.request(self.name, () => new Promise(() => postMessage({ locked: true })))
  .catch(() => {});

/** @param {MessageEvent<{ request: Uint8Array, file?: Blob }>} event */
self.onmessage = async ({ data: { request, file } }) => {
  try {
    await loaded;
    const reply = wasm_bindgen.answer(request, new Uint8Array(file ? await file.arrayBuffer() : new ArrayBuffer(0)));
    postMessage({ reply }, [reply.buffer]);
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
};
