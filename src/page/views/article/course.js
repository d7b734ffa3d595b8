// Fetches the files of the built-in course.

/** Revalidates any cached copy with the server, so that a reload shows edits. @param {URL} address */
async function fetchText(address) {
  const response = await fetch(address, { cache: "no-cache" });
  if (!response.ok) throw new Error(`the host answered ${response.status} for ${address.pathname}`);
  return response.text();
}

/** Fetches each file named in `list`, one name per line. @param {string} list @returns {Promise<string[]>} */
export async function fetchListed(list) {
  const address = new URL(list, document.baseURI);
  const names = (await fetchText(address)).split("\n").map((name) => name.trim());
  return Promise.all(names.filter(Boolean).map((name) => fetchText(new URL(name, address))));
}
