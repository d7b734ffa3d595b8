// Loads the wasm module that the worker's name starts with, and answers requests with it one at a time.

const release = new URLSearchParams(location.search).get("release");
const [moduleName] = self.name.split(" ");

async function load() {
  // These names are the same in every release, so the query keeps an old copy out of the HTTP cache.
  const query = `?release=${release}`;
  importScripts(`${moduleName}.js${query}`);
  await wasm_bindgen({ module_or_path: `${moduleName}_bg.wasm${query}` });
  if (wasm_bindgen.release() !== release) {
    throw new Error("a new release of this page is out; reload to get it");
  }
}

const loaded = load();
// Each request reports a failure to load.
loaded.catch(() => {});

// This lock is held for life. The page waits for it, and so learns when the worker has been killed.
navigator.locks?.request(self.name, () => new Promise(() => postMessage({ locked: true }))).catch(() => {});

/** @param {MessageEvent<{ request: Uint8Array, attachment: Uint8Array | Blob }>} event */
self.onmessage = async ({ data: { request, attachment } }) => {
  try {
    await loaded;
    const bytes = attachment instanceof Blob ? new Uint8Array(await attachment.arrayBuffer()) : attachment;
    const reply = wasm_bindgen.answer(request, bytes);
    postMessage({ reply }, [reply.buffer]);
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
};
