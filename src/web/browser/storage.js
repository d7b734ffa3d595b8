// Recent work in IndexedDB. docs/formats.md describes the records.

const KEPT = 20;

/** @typedef {{ id: number, title: string, time: number }} Entry */
/** @typedef {{ version: number, state: string[], payoffs?: Float64Array, columns: number }} Work */

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function begin(mode) {
  if (!database) {
    const opening = indexedDB.open("blackwell", 1);
    // The list is kept apart from the work, so that showing it reads no large game.
    opening.onupgradeneeded = () => ["entries", "work"].forEach((name) => opening.result.createObjectStore(name));
    database = result(opening);
  }
  return (await database).transaction(["entries", "work"], mode);
}

/** @param {IDBTransaction} transaction @returns {Promise<Entry[]>} */
async function newestFirst(transaction) {
  return (await result(transaction.objectStore("entries").getAll())).sort((a, b) => b.time - a.time);
}

/**
 * @param {number} id @param {string} title @param {string[]} state Keys and texts in turn.
 * @param {Float64Array | undefined} payoffs @param {number} columns
 */
export async function storeWork(id, title, state, payoffs, columns) {
  const transaction = await begin("readwrite");
  const done = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const write = async () => {
    transaction.objectStore("work").put({ version: 1, state, payoffs, columns }, id);
    transaction.objectStore("entries").put({ id, title, time: Date.now() }, id);
    for (const old of (await newestFirst(transaction)).slice(KEPT)) {
      for (const name of transaction.objectStoreNames) transaction.objectStore(name).delete(old.id);
    }
  };
  await Promise.all([write(), done]);
}

/** @param {number} id @returns {Promise<Work | undefined>} */
export async function loadWork(id) {
  return result((await begin("readonly")).objectStore("work").get(id));
}

/** @returns {Promise<string[]>} Each entry's id and its description, in turn. */
export async function listWork() {
  const entries = await newestFirst(await begin("readonly"));
  const when = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric", hour: "numeric", minute: "numeric" });
  return entries.flatMap(({ id, title, time }) => [String(id), `${title} (${when.format(time)})`]);
}
