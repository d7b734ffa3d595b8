// Loads a wasm module, and answers requests with it one at a time.

// The worker's name gives the module, its release, and the site's folder. In a sandboxed frame the worker's own
// address is that of a blob, which tells none of them.
const [moduleName, release, folder] = self.name.split(" ");

const OUTDATED = "a new release of this page is out; reload to get it";

async function load() {
  // A page from a release that names its workers in another way may still be open.
  if (!folder) throw new Error(OUTDATED);
  // These names are the same in every release, so the query keeps an old copy out of the HTTP cache.
  const query = `?release=${release}`;
  importScripts(`${folder}${moduleName}.js${query}`);
  await wasm_bindgen({ module_or_path: `${folder}${moduleName}_bg.wasm${query}` });
  if (wasm_bindgen.release() !== release) throw new Error(OUTDATED);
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
