// Changes which glyph a character has. The layout is that of OpenType's table `cmap`, with a subtable of format 12.

const GROUP_BYTES = 12;

/** The part of a font from the start of its character map. @param {Buffer} font */
function characterMap(font) {
  const record = font.indexOf("cmap");
  return font.subarray(font.readUInt32BE(record + 8));
}

/** @param {Buffer} map @param {number} code */
function glyphOf(map, code) {
  const subtables = Array.from({ length: map.readUInt16BE(2) }, (_, index) => map.readUInt32BE(8 + 8 * index));
  const subtable = subtables.find((start) => map.readUInt16BE(start) === 12);
  if (subtable === undefined) throw new Error("the font has no character map of format 12");
  for (let group = 0; group < map.readUInt32BE(subtable + 12); group++) {
    const [first, last, glyph] = [16, 20, 24].map((field) => map.readUInt32BE(subtable + GROUP_BYTES * group + field));
    if (first <= code && code <= last) return glyph + code - first;
  }
  throw new Error(`the font has no glyph for U+${code.toString(16)}`);
}

/**
 * A copy of a font that has only the given characters. Its checksums are stale, so it is fit only to be subset.
 * @param {Buffer} font An uncompressed font, whose character map is longer than the one that is written over it.
 * @param {Map<string, string>} sources For each character, the one whose glyph it takes.
 */
export function remapped(font, sources) {
  const groups = [...sources]
    .map((pair) => pair.map((character) => character.codePointAt(0) ?? 0))
    .sort(([first], [second]) => first - second)
    .map(([code, source]) => [code, code, glyphOf(characterMap(font), source)]);
  const words = [
    [1], // version 0, with one subtable,
    [(3 << 16) | 10, 12], // which is for all of Unicode and starts at byte 12
    [12 << 16, 16 + GROUP_BYTES * groups.length, 0, groups.length], // its format, length, language and size
    ...groups,
  ].flat();
  const copy = Buffer.from(font);
  const map = characterMap(copy);
  words.forEach((word, index) => map.writeUInt32BE(word, 4 * index));
  return copy;
}
