// The other tests are only worth something if a wrong or unchecked number makes them fail.

import assert from "node:assert/strict";
import { readFileSync, existsSync } from "node:fs";
import test from "node:test";
import { chapterOf } from "./text.js";

const sample = (text) => chapterOf(`## One {#one}\n\n${text}\n\n## Two {#two}\n\nRow wins 3.\n`, "sample.md");

test("a fragment ignores colours, dollar signs and line breaks", () => {
  const { section, assertEveryNumberIsStated } = sample("Row plays $\\Decision{x_{t}} =\n(0.5, −1)$, and so wins 7.");
  section("one")`x_{t} = ${[0.5, -1]} … wins ${7}`;
  assertEveryNumberIsStated();
});

test("a fragment matches only whole numbers of its own section", () => {
  for (const text of ["Row wins −3.", "Row wins 3.5.", "Row wins 13.", "Row wins 3/4.", "Row wins 2, not 3.", "Row"]) {
    assert.throws(() => sample(text).section("one")`Row … ${3}`, /does not say/, text);
  }
});

test("the guard reports a number that no fragment states, with its line", () => {
  for (const text of ["It is 5.", "It is $0.5$.", "It is $\\frac{1}{2}$.", "It is six.", "- Value {answer=1/3}"]) {
    assert.throws(sample(text).assertEveryNumberIsStated, /sample\.md:3: /, text);
  }
});

test("every chapter of the course has a file of tests", () => {
  const contents = readFileSync(new URL("../../static/course/contents.txt", import.meta.url), "utf8");
  for (const file of contents.trim().split("\n")) {
    assert.ok(existsSync(new URL(file.replace(/\.md$/, ".test.js"), import.meta.url)), `${file} has no tests.`);
  }
});
