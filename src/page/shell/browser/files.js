// Saves files and writes to the clipboard.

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

/** How many milliseconds an export waits for a font. */
const FONT_TIMEOUT = 10_000;

/**
 * Whether an SVG file has text that needs this font. Figures use no bold or italic face.
 * @param {string} svg @param {CSSStyleDeclaration} face The descriptors of a font-face rule.
 */
function needsFont(svg, face) {
  const isRegular = !face.getPropertyValue("font-style") && !face.getPropertyValue("font-weight");
  if (!isRegular || !svg.includes(face.getPropertyValue("font-family").replaceAll('"', ""))) return false;
  const ranges = [...face.getPropertyValue("unicode-range").matchAll(/U\+(\w+)(?:-(\w+))?/gi)];
  const patterns = ranges.map(([, first, last = first]) => new RegExp(`[\\u{${first}}-\\u{${last}}]`, "u"));
  return patterns.length === 0 || patterns.some((pattern) => pattern.test(svg));
}

/** A font-face rule with its file inside it. @param {CSSFontFaceRule} rule */
async function embedded(rule) {
  const [source, address] = /url\("?([^")]*)"?\)/.exec(rule.cssText) ?? ["", ""];
  const file = new URL(address, rule.parentStyleSheet?.href ?? document.baseURI);
  const response = await fetch(file, { signal: AbortSignal.timeout(FONT_TIMEOUT) });
  if (!response.ok) throw new Error(`the host did not send ${address}`);
  const bytes = Array.from(new Uint8Array(await response.arrayBuffer()), (byte) => String.fromCharCode(byte));
  // Chromium would draw a PNG in the fallback, if the rule allowed one to be shown while the font is decoded.
  const withoutSwap = rule.cssText.replace("font-display: swap;", "");
  return withoutSwap.replace(source, `url("data:font/woff2;base64,${btoa(bytes.join(""))}")`);
}

/** The page's font-face rules. A frame with no origin of its own may not read them. */
function fontRules() {
  try {
    const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
    return rules.filter((rule) => rule instanceof CSSFontFaceRule);
  } catch {
    return [];
  }
}

/** An SVG file with its fonts inside it. A font that cannot be fetched is left out. @param {string} svg */
async function withFonts(svg) {
  const needed = fontRules().filter((rule) => needsFont(svg, rule.style));
  const rules = await Promise.all(needed.map((rule) => embedded(rule).catch(() => "")));
  return svg.replace(/<\/svg>\s*$/, (end) => `<style>${rules.join("")}</style>${end}`);
}

/** @param {string} name @param {string} svg */
export async function saveSvg(name, svg) {
  saveText(name, await withFonts(svg));
}

/** @param {string} name @param {string} svg */
export async function savePng(name, svg) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([await withFonts(svg)], { type: "image/svg+xml" }));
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
