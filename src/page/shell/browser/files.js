// Getting things out of the page.

/** @param {string} name @param {Blob} content */
function save(name, content) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} name @param {string} text */
export function saveText(name, text) {
  // Excel reads a CSV file as UTF-8 only after a byte-order mark, which other programs need only beyond ASCII.
  const mark = name.endsWith(".csv") && /[\u0080-\uffff]/.test(text) ? "\ufeff" : "";
  save(name, new Blob([mark, text], { type: "application/octet-stream" }));
}

/** @param {string} name @param {string} svg */
export async function savePng(name, svg) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
    // At least as wide as a full-HD slide.
    const zoom = Math.max(1, 1920 / image.width);
    const canvas = new OffscreenCanvas(Math.round(image.width * zoom), Math.round(image.height * zoom));
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    save(name, await canvas.convertToBlob());
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** @param {string} text */
export async function copyText(text) {
  await navigator.clipboard.writeText(text);
}
