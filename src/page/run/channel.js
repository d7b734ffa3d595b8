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
    // The name tells the worker its module, so that all workers share one script.
    const name = `${module} ${Math.random()}`;
    try {
      this.#worker = new Worker(`start-worker.js?release=${release}`, { name });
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
