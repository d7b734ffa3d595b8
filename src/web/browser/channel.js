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
    const name = `blackwell-${module}-${Math.random()}`;
    try {
      this.#worker = new Worker(`start-worker.js?module=${module}&release=${release}`, { name });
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

  /** @param {Uint8Array} request @param {Blob} [file] @returns {Promise<Uint8Array>} */
  ask(request, file) {
    return new Promise((resolve, reject) => {
      if (this.#failure !== undefined) return reject(this.#failure);
      this.#waiting = { resolve, reject };
      this.#worker?.postMessage({ request, file }, [request.buffer]);
    });
  }

  /** @param {string} reason */
  close(reason) {
    this.#failure ??= reason;
    this.#worker?.terminate();
    this.#waiting?.reject(this.#failure);
  }
}
