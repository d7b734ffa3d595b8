// Writes static/fonts/: subsets of STIX Two Text and STIX Two Math, and their licences.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import fontverter from "fontverter";
import subsetFont from "subset-font";
import { remapped } from "./character-map.js";
import { BASIC_MATHEMATICS, FULL_MATHEMATICS, SYMBOLS, TEXT } from "./characters.js";

const FOLDER = "static/fonts";
const PACKAGES = "node_modules/@fontsource";
const STYLES = { regular: "400-normal", italic: "400-italic", bold: "600-normal", "bold-italic": "600-italic" };
/** The entries of a font's table of names that state its licence. Its copyright notice is always kept. */
const LICENCE_NAMES = [13, 14];

/** @param {string} family @param {string} part */
const original = (family, part) => readFileSync(`${PACKAGES}/${family}/files/${family}-${part}.woff2`);

/** @param {string} name @param {Buffer} font @param {string} characters @param {string[]} keepFeatures */
async function write(name, font, characters, keepFeatures) {
  const options = { noHinting: true, keepFeatures, preserveNameIds: LICENCE_NAMES };
  const subset = await subsetFont(font, characters, { targetFormat: "woff2", ...options });
  writeFileSync(`${FOLDER}/${name}.woff2`, subset);
  console.log(`${name}: ${subset.length} bytes`);
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const family of ["stix-two-text", "stix-two-math"]) {
  copyFileSync(`${PACKAGES}/${family}/LICENSE`, `${FOLDER}/${family}-licence.txt`);
}
for (const [style, part] of Object.entries(STYLES)) {
  for (const [script, characters] of Object.entries(TEXT)) {
    const font = original("stix-two-text", `${script}-${part}`);
    await write(`text-${style}-${script}`, font, characters, ["kern", "liga", "locl"]);
  }
}
// Despite its name, this file is the whole font.
const mathematics = await fontverter.convert(original("stix-two-math", "latin-400-normal"), "sfnt");
await write("math-basic", mathematics, BASIC_MATHEMATICS, []);
await write("math-full", mathematics, FULL_MATHEMATICS, []);
await write("symbols", remapped(mathematics, SYMBOLS), [...SYMBOLS.keys()].join(""), []);
