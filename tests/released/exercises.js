// All that the tests of released exercises assume about the page's markup and words.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

/**
 * For each `set=` and `lesson=`, the exercises of release 0253c48 in order. `given` has the numbers that the release
 * showed. `answers` has a right text for each box, and `choice` the right button. Both were worked out from the given
 * numbers, and the release accepts them.
 */
export const SETS = JSON.parse(readFileSync("tests/released/exercises.json", "utf8"));

export const exercisesOn = (page) => page.locator(".exercise");

/** The numbers in an exercise, outside its heading and its working, as texts such as `-3/4`. */
export async function numbersIn(exercise) {
  const text = await exercise.evaluate((element) => {
    const textOf = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data;
      if (node.nodeType !== Node.ELEMENT_NODE || node.matches("h2, h3, h4, details")) return " ";
      const parts = [...node.childNodes].map(textOf);
      if (node.matches("mfrac")) return parts.join("/");
      if (node.matches("msub, msup, msubsup")) return `${parts[0]} `;
      return node.closest("math") ? parts.join("") : ` ${parts.join("")} `;
    };
    return textOf(element);
  });
  return text.replaceAll("−", "-").match(/-?\d+(\/\d+)?/g) ?? [];
}

/** For each question of an exercise, whether it is marked as right. */
export async function marks(exercise) {
  const texts = await exercise.getByRole("status").allTextContents();
  return texts.map((text) => /^\s*(✓|right\b|correct\b)/i.test(text));
}

export async function expectSolved(exercise, message) {
  await expect.poll(async () => [...new Set(await marks(exercise))], { message }).toEqual([true]);
}
