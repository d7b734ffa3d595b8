// The characters that each font keeps.

/** Every character from the first to the last. @param {string} first @param {string} last */
function range(first, last) {
  const [from, to] = [first, last].map((character) => character.codePointAt(0) ?? 0);
  return String.fromCodePoint(...Array.from({ length: to - from + 1 }, (_, index) => from + index));
}

const ASCII = range(" ", "~");

/** The keys are Fontsource's names for its files. The ranges in static/styles/fonts.css must agree with these. */
export const TEXT = {
  latin: ASCII + range("\u00a0", "ÿ") + "ıŒœ" + range("\u2000", "›") + "€−",
  "latin-ext": range("Ā", "ſ") + range("Ș", "ț"),
  greek: range("΄", "ώ"),
  cyrillic: range("Ѐ", "џ") + "Ґґ№",
};

const LETTERS = range("A", "Z") + range("a", "z") + range("α", "ω");
/** Unicode has the italic h apart from the others, as Planck's constant. */
const ITALIC_LETTERS = range("𝐴", "𝑔") + "ℎ" + range("𝑖", "𝑧") + range("𝛼", "𝜔");
const ACCENTS = "¯ˆ˜˙\u0302\u0303\u0304\u0305\u0332";
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

/** What the formulas and figures outside lessons use. */
export const BASIC_MATHEMATICS = [
  ASCII,
  // Chromium chooses which fonts to fetch by a formula's upright letters, before it makes them italic.
  range("α", "ω") + "∂ϵϕ",
  ITALIC_LETTERS,
  "𝜕𝜖𝜙ΓΔΘΛΠΣΦΩ",
  ACCENTS,
  SUPERSCRIPTS,
  "\u00a0°±·×‖…′ℝℓ←↑→↓↦⇒∀∃∇∈∉∑−∗∘√∞∣∥∩∪≈≠≤≥⊂⊆⊤⊥⋅⋆⋯⟂⟨⟩",
].join("");

/** What a lesson's formulas may use, the basic characters among them. */
export const FULL_MATHEMATICS = [
  BASIC_MATHEMATICS,
  range("Α", "ω") + range("𝛢", "𝜛") + "ϑϕϖϱϵıȷ𝚤𝚥",
  range("𝐀", "𝐳") + range("𝚨", "𝛀") + range("𝟎", "𝟗"), // bold
  range("𝑨", "𝒛") + range("𝜶", "𝝎"), // bold italic
  range("𝖠", "𝗓"), // sans-serif
  range("𝒜", "𝓏") + "ℬℰℱℋℐℒℳℛℯℊℴ", // script
  range("𝔄", "𝔷") + "ℭℌℑℜℨ", // fraktur
  range("𝔸", "𝕐") + "ℂℍℕℙℚℤ𝕜𝟘𝟙", // blackboard bold
  "`´¨ˇ˘˚\u0300\u0301\u0306\u0307\u0308\u030c\u20d6\u20d7‾⏜⏝⏞⏟", // accents and braces
  range("←", "↙") + range("⇐", "⇕") + range("⟵", "⟼") + "↠↩↪↼↽⇀⇁⇄⇆⇉⇌⇏⇝", // arrows
  range("∀", "⋱") + "⨀⨁⨂⨄⨆⧵⩽⩾⪯⪰\u0338", // operators and relations
  "⌈⌉⌊⌋⟦⟧", // delimiters
  "÷†‡•¬″‴ℏ℘ℵ⌀■□△▽◊◻◼★✓♠♡♢♣–—‘’“”",
].join("");

/** For each character of a symbol in a figure, the one whose glyph it takes: a letter looks as it does in a formula. */
export const SYMBOLS = new Map([
  ...[...LETTERS].map((letter, index) => /** @type {const} */ ([letter, [...ITALIC_LETTERS][index]])),
  ...[..."°⁺\u0304"].map((sign) => /** @type {const} */ ([sign, sign])),
]);
