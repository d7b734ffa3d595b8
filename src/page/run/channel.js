/** @type {string | undefined} */
let sandboxedScript;

/**
 * The address from which a worker may run a script. A worker must have its page's origin, and a frame that is
 * sandboxed without allow-same-origin shares its origin only with the blobs that it makes.
 * @param {string} script The same for every worker.
 */
function workerAddress(script) {
  if (self.origin !== "null") return script;
  const source = `importScripts(${JSON.stringify(script)});`;
  sandboxedScript ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return sandboxedScript;
}

/** A worker that answers one request at a time. Once it has failed, every request is rejected. */
export class Channel {
  /** @type {{ resolve: (reply: Uint8Array) => void, reject: (reason: string) => void } | undefined} */
  #waiting;
  /** @type {string | undefined} */
  #failure;
  /** @type {Worker | undefined} */
  #worker;

  /** @param {string} module @param {string} release */
  constructor(module, release) {
    const folder = new URL(".", document.baseURI).href;
    // The name tells the worker what to load, so that all workers share one script. It also names the worker's lock.
    const name = `${module} ${release} ${folder} ${Math.random()}`;
    try {
      this.#worker = new Worker(workerAddress(`${folder}start-worker.js?release=${release}`), { name });
    } catch (error) {
      this.#failure = String(error);
      return;
    }
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.close(event.message || "its script could not be loaded");
    };
    this.#worker.onmessage = ({ data }) => {
      if (data.locked) navigator.locks.request(name, () => this.close("it was stopped"));
      else if (data.reply) this.#waiting?.resolve(data.reply);
      else this.close(data.failure);
    };
  }

  /** @param {Uint8Array} request @param {Uint8Array | Blob} attachment @returns {Promise<Uint8Array>} */
  ask(request, attachment) {
    return new Promise((resolve, reject) => {
      if (this.#failure !== undefined) return reject(this.#failure);
      this.#waiting = { resolve, reject };
      const moved = attachment instanceof Blob ? [] : [attachment.buffer];
      this.#worker?.postMessage({ request, attachment }, [request.buffer, ...moved]);
    });
  }

  /** @param {string} reason */
  close(reason) {
    this.#failure ??= reason;
    this.#worker?.terminate();
    this.#waiting?.reject(this.#failure);
  }
}
