// Fetches the files of the built-in course.

/** The host is asked whether each file has changed, so that a reload shows an edit. @param {URL} address */
async function fetchText(address) {
  const response = await fetch(address, { cache: "no-cache" });
  if (!response.ok) throw new Error(`the host answered ${response.status} for ${address.pathname}`);
  return response.text();
}

/** The text of each file that a list names, one to a line. @param {string} list @returns {Promise<string[]>} */
export async function fetchListed(list) {
  const address = new URL(list, document.baseURI);
  const names = (await fetchText(address)).split("\n").map((name) => name.trim());
  return Promise.all(names.filter(Boolean).map((name) => fetchText(new URL(name, address))));
}
