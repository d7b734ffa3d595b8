import { readFileSync } from "node:fs";
import test from "node:test";
import { inWords, readChapter } from "./text.js";

const { section, assertEveryNumberIsStated } = readChapter("reference.md");
const read = (file) => readFileSync(new URL(`../../static/course/${file}`, import.meta.url), "utf8");

test("the advice on teaching counts the practice exercises and the lectures", () => {
  const says = section("teaching");
  const course = read("contents.txt").trim().split("\n").map(read).join("\n");
  const exercises = [...course.matchAll(/^```exercises\n(.*)/gm)].flatMap((sheet) => sheet[1].split(" "));
  says`${inWords(exercises.length)} practice exercises`;
  says`four lectures … 0 to 4 … five lectures`;
});

test("every number in the reference pages is checked", assertEveryNumberIsStated);
