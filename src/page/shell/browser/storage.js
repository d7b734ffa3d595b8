// Recent work and finished experiments in IndexedDB. docs/formats.md describes the records.

/** How many unlisted entries are kept. An entry in the Open menu is kept until the user removes it. */
const MOST_UNLISTED = 20;

/** @typedef {{ id: number, title: string, time: number, unlisted?: boolean }} Entry */
/** @typedef {{ version: number, state: string[], payoffs?: Float64Array, columns?: number }} Work */
/** A large value: its key, and a text or else payoffs with their number of columns. */
/** @typedef {[string, string] | [string, Float64Array, number]} Part */

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

async function connect() {
  if (self.origin === "null") throw new Error("the frame's sandbox lacks allow-same-origin");
  const opening = indexedDB.open("blackwell", 1);
  // The list is kept apart from the work, so that showing it reads no large game.
  opening.onupgradeneeded = () => ["entries", "work"].forEach((name) => opening.result.createObjectStore(name));
  const database = await result(opening);
  database.onversionchange = () => database.close();
  return database;
}

/** @param {IDBTransactionMode} mode */
async function begin(mode) {
  const attempt = async () => (await (connection ??= connect())).transaction(["entries", "work"], mode);
  try {
    return await attempt();
  } catch {
    // Browsers close a connection when the site's data is cleared, or when the tab has long been hidden.
    connection = undefined;
    return attempt();
  }
}

/**
 * Resolves once all that `write` does is stored.
 * @template T @param {(transaction: IDBTransaction) => Promise<T>} write
 */
async function change(write) {
  const transaction = await begin("readwrite");
  const done = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const writing = async () => {
    try {
      return await write(transaction);
    } catch (error) {
      // A partly written document must not replace a complete one.
      if (!transaction.error) transaction.abort();
      throw error;
    }
  };
  return (await Promise.all([writing(), done]))[0];
}

/** @param {IDBTransaction} transaction @returns {Promise<Entry[]>} */
async function newestFirst(transaction) {
  return (await result(transaction.objectStore("entries").getAll())).sort((a, b) => b.time - a.time);
}

/** The keys of all large values of one entry. @param {number} id */
const partsOf = (id) => IDBKeyRange.bound([id], [id, []]);

/** @param {IDBTransaction} transaction */
async function forgetOldest(transaction) {
  const entries = await newestFirst(transaction);
  for (const { id } of entries.filter((entry) => entry.unlisted).slice(MOST_UNLISTED)) {
    transaction.objectStore("entries").delete(id);
    transaction.objectStore("work").delete(id);
    transaction.objectStore("work").delete(partsOf(id));
  }
}

/**
 * @param {number} id @param {string} title @param {boolean} isListed @param {string[]} state Alternating keys, values.
 * @param {Part[]} changed @param {string[]} unchanged The keys of the parts that should be there already.
 * @returns {Promise<boolean>} False, with nothing stored, if one of those is gone.
 */
export function storeWork(id, title, isListed, state, changed, unchanged) {
  return change(async (transaction) => {
    const works = transaction.objectStore("work");
    const entries = transaction.objectStore("entries");
    const present = (await result(works.getAllKeys(partsOf(id)))).map((key) => /** @type {string[]} */ (key)[1]);
    if (!unchanged.every((key) => present.includes(key))) return false;

    for (const key of present.filter((key) => !unchanged.includes(key))) works.delete([id, key]);
    for (const part of changed) works.put(part, [id, part[0]]);
    works.put({ version: 2, state }, id);
    entries.put({ id, title, time: Date.now(), unlisted: !isListed }, id);
    await forgetOldest(transaction);
    return true;
  });
}

/** @param {number} id @returns {Promise<{ version: number, state: string[], parts: Part[] } | undefined>} */
export async function loadWork(id) {
  const works = (await begin("readonly")).objectStore("work");
  /** @type {[Work | undefined, Part[]]} */
  const [work, parts] = await Promise.all([result(works.get(id)), result(works.getAll(partsOf(id)))]);
  if (!work) return undefined;
  // Version 1 keeps a large game in the record itself.
  if (work.payoffs) parts.push(["game", work.payoffs, work.columns ?? 0]);
  return { version: work.version, state: work.state, parts };
}

/** @returns {Promise<string[]>} Each listed entry's id and its description, in turn. */
export async function listWork() {
  const entries = (await newestFirst(await begin("readonly"))).filter((entry) => !entry.unlisted);
  const when = new Intl.DateTimeFormat([], { month: "short", day: "numeric", hour: "numeric", minute: "numeric" });
  const descriptions = entries.map(({ title, time }) => `${title} (${when.format(time)})`);
  // Entries that would read alike are numbered, from the oldest on.
  return descriptions.flatMap((description, index) => {
    const olderAlike = descriptions.slice(index + 1).filter((other) => other === description).length;
    return [String(entries[index].id), olderAlike > 0 ? `${description}, version ${olderAlike + 1}` : description];
  });
}

/**
 * Takes an entry off the list, or puts it back. Once unlisted, it is eventually deleted like any other.
 * @param {number} id @param {boolean} isListed
 */
export function setListed(id, isListed) {
  return change(async (transaction) => {
    const entries = transaction.objectStore("entries");
    /** @type {Entry | undefined} */
    const entry = await result(entries.get(id));
    if (!entry) throw new Error("it is no longer stored");
    entries.put({ ...entry, unlisted: !isListed, time: Date.now() }, id);
  });
}

const LAST_CLAIMED = "blackwell entry";

/** Uses the tab's own storage, unless it is blocked. @template T @param {(session: Storage) => T} use */
function inSession(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** If the page has just been reloaded, the entry that it was writing to. @returns {number | undefined} */
export function entryBeforeReload() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const id = inSession((session) => session.getItem(LAST_CLAIMED));
  return navigation?.type === "reload" && id && !claimed ? Number(id) : undefined;
}

/** @type {{ id: number, granted: Promise<boolean>, release: () => void } | undefined} */
let claimed;

/**
 * Locks an entry for this tab, and releases the tab's previous lock. A duplicated tab starts with its
 * original's id, and is refused. In a browser without Web Locks, every claim is refused.
 * @param {number} id @returns {Promise<boolean>}
 */
export function claimSlot(id) {
  if (claimed?.id === id) return claimed.granted;
  claimed?.release();
  inSession((session) => session.setItem(LAST_CLAIMED, String(id)));
  let release = () => {};
  const released = new Promise((resolve) => (release = () => resolve(null)));
  /** @type {Promise<boolean>} */
  const granted = new Promise((resolve) => {
    const hold = (/** @type {Lock | null} */ lock) => {
      resolve(lock !== null);
      return lock && released;
    };
    if (!navigator.locks) resolve(false);
    else navigator.locks.request(`blackwell work ${id}`, { ifAvailable: true }, hold).catch(() => resolve(false));
  });
  claimed = { id, granted, release };
  return granted;
}

/** @param {string} name @param {Uint8Array} bytes */
export async function storeResult(name, bytes) {
  await change((transaction) => result(transaction.objectStore("work").put(bytes, `result ${name}`)));
}

/** @param {string} name @returns {Promise<Uint8Array | undefined>} */
export async function loadResult(name) {
  return result((await begin("readonly")).objectStore("work").get(`result ${name}`));
}
