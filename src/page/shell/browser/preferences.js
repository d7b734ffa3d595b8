// On/off preferences. Each is a key in local storage, which exists only while the preference is on.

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
