// Ties the numbers in the course to computations.
//
// A test states a fragment of a section, with its numbers interpolated:
//
//     const says = section("games");
//     says`guarantees ${guarantee(game, x)} … at p = ${fraction(p)}`;
//
// A fragment is written as in the Markdown, without the colour macros and the dollar signs of inline formulas, and
// with 3/8 for \frac{3}{8}. A space matches any white space, and "…" matches a few lines of words without a digit.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const COLOUR_MACRO =
  /\\(?:Cone|Polar|Before|Step|Sum|After|Distance|Decision|Muted|Gain|Loss)\{((?:[^{}]|\{.*?\})*)\}/g;
const WORDS = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen twenty`.split(/\s+/);
const NUMBER = new RegExp(String.raw`\d+(?:[.,/]\d+)*|[¼½¾]|\b(?:${WORDS.slice(5).join("|")})\b`, "gi");

/** The places where a number needs no test. */
const EXCEPTIONS = {
  "the chapter's own number": /^chapter: \d+$/gm,
  "a list of references": /^```references\n[^`]*```/gm,
  "a citation": /\[@[^\]]*\]/g,
  "a year": /\b[Ii]n (?:19|20)\d\d\b/g,
  "a cross-reference": /(?:Chapter|Section|Theorem|Lemma)s?\s+[\d.]+(?:(?:,|\s+and|\s+to)\s+[\d.]+)*/g,
  "a right angle": /90°/g,
  "attributes other than an answer": /\{(?![^}]*answer=)(?:[#.]|[a-z]+=")[^}]*\}|\{phase=[^}]*\}/g,
  "the numbering of a list or of a table's rows": /^(?:\| )?\d+\. /gm,
  "the first line of a figure": /^```figure.*\n.*/gm,
  "the address of a link": /\]\([^)]*\)/g,
  "a constant in a displayed formula": /\$\$[^$]*\$\$/g,
};

/** The text without the markup that fragments leave out. Every line keeps its number. */
function withoutMarkup(markdown) {
  return markdown
    .replace(COLOUR_MACRO, "$1")
    .replace(/(?<!\$)\$(?!\$)/g, "")
    .replace(/\\frac\{(\d+)\}\{(\d+)\}/g, "$1/$2");
}

/** A number at either end of a part must be all of the text's number, so that 5 matches neither −5 nor 5.5. */
function patternOf(fragment) {
  const parts = fragment.split("…").map((part) => {
    const escaped = part.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+");
    return escaped.replace(/^(?=\d)/, "(?<![\\d−]|\\d[.,/])").replace(/(?<=\d)$/, "(?![.,/]?\\d)");
  });
  return new RegExp(parts.join("\\D{0,240}?"), "g");
}

/** Says how much of a fragment is in the text, and what the text has next. */
function describeMismatch(text, fragment) {
  const words = fragment.split(" ");
  for (let count = words.length - 1; count > 0; count--) {
    const match = patternOf(words.slice(0, count).join(" ")).exec(text);
    if (match) return `The closest text is:\n  ${text.substr(match.index, match[0].length + 100).replace(/\s+/g, " ")}`;
  }
  return "Not even its first word is there.";
}

const mark = (marks, start, match) => marks.fill(1, start + match.index, start + match.index + match[0].length);

export function readChapter(file) {
  return chapterOf(readFileSync(new URL(`../../static/course/${file}`, import.meta.url), "utf8"), file);
}

export function chapterOf(markdown, file) {
  const text = withoutMarkup(markdown);
  const isStated = new Uint8Array(text.length);

  /** The tag that states fragments of the section with this name. */
  function section(name) {
    const heading = new RegExp(`^## .*\\{#${name}\\}$`, "m").exec(text);
    assert.ok(heading, `${file} has no section #${name}.`);
    const [body] = text.slice(heading.index).split(/\n(?=## )/);
    return (strings, ...values) => {
      const fragment = String.raw(strings, ...values.map(exact)).replace(/\s+/g, " ");
      const matches = [...body.matchAll(patternOf(fragment))];
      if (matches.length === 0) {
        assert.fail(`Section #${name} of ${file} does not say:\n  ${fragment}\n${describeMismatch(body, fragment)}`);
      }
      for (const match of matches) mark(isStated, heading.index, match);
    };
  }

  /** Fails if a decimal, a fraction or a whole number above 4 is in none of the fragments stated so far. */
  function assertEveryNumberIsStated() {
    const isExcused = isStated.slice();
    for (const exception of Object.values(EXCEPTIONS)) {
      for (const match of text.matchAll(exception)) mark(isExcused, 0, match);
    }
    const unstated = [...text.matchAll(NUMBER)]
      .filter((match) => !/^[0-4]$/.test(match[0]) && !isExcused[match.index])
      .map((match) => `${file}:${text.slice(0, match.index).split("\n").length}: ${match[0]}`);
    assert.ok(unstated.length === 0, `No passing test states these numbers:\n${unstated.join("\n")}`);
  }

  return { section, assertEveryNumberIsStated };
}

const withTrueMinus = (text) => text.replace("-", "−");

/** Extends a format for numbers to vectors, and leaves a string as it is. */
function formatter(formatNumber) {
  return function format(value, places) {
    if (typeof value === "string") return value;
    if (Array.isArray(value)) return `(${value.map((coordinate) => format(coordinate, places)).join(", ")})`;
    return withTrueMinus(formatNumber(value, places));
  };
}

/** How a fragment shows a number unless it asks for another format. Only floating-point error is rounded away. */
export const exact = formatter((value) => String(Number(value.toFixed(9))));

export const rounded = formatter((value, places) => String(Number(value.toFixed(places))));

export const fraction = formatter((value) => {
  for (let denominator = 1; denominator <= 1000; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(value * denominator - numerator) < 1e-9) {
      return denominator === 1 ? `${numerator}` : `${numerator}/${denominator}`;
    }
  }
  return assert.fail(`${value} is not a simple fraction.`);
});

/** A linear function of one variable, such as 6 − 5p or 5p − 2. */
export function linear(line, variable) {
  const [constant, slope] = [line(0), line(1) - line(0)].map((value) => Number(value.toFixed(9)));
  const term = (Math.abs(slope) === 1 ? "" : exact(Math.abs(slope))) + variable;
  if (slope < 0) return constant === 0 ? `−${term}` : `${exact(constant)} − ${term}`;
  if (constant === 0) return term;
  return constant < 0 ? `${term} − ${exact(-constant)}` : `${exact(constant)} + ${term}`;
}

/** The value of an exercise's `answer` attribute. */
export function answer(value) {
  const text = Array.isArray(value) ? `"${value.map(fraction).join(", ")}"` : fraction(value);
  return `answer=${text.replaceAll("−", "-")}`;
}

/** A factor in a product, in brackets if it is negative. */
export const factor = (value) => (value < 0 ? `(${exact(value)})` : exact(value));
export const tableRow = (...cells) => `| ${cells.map(exact).join(" | ")} |`;
export const percent = (value) => `${exact(100 * value)}%`;
export const thousands = (value) => value.toLocaleString("en-GB");
export const inWords = (value) => WORDS[value];
export const yesOrNo = (isTrue) => (isTrue ? "Yes" : "No");
