// Choices that this browser remembers. Each is a key of its local storage, which is there only while the choice is on.

/** The number is the format's version. */
const PREFIX = "blackwell-1/";

/** @param {string} name */
export function isPreferred(name) {
  try {
    return localStorage.getItem(PREFIX + name) !== null;
  } catch {
    return false;
  }
}

/** @param {string} name @param {boolean} isOn */
export function setPreferred(name, isOn) {
  try {
    if (isOn) localStorage.setItem(PREFIX + name, "1");
    else localStorage.removeItem(PREFIX + name);
  } catch {
    // Where storage is refused, the choice lasts while the page is open.
  }
}
