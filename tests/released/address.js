/** The keys in the page's address, without those that give the format's version and the place in the run. */
export function keysInAddress(page) {
  const written = new URLSearchParams(new URL(page.url()).hash.slice(1));
  for (const key of ["v", "round", "phase", "playing"]) written.delete(key);
  return Object.fromEntries(written);
}
