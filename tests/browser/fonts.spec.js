// The shipped fonts, in formulas, figures, charts and exported files.
import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "./app.js";

/** Adds MathML to the page as a lesson has it, and waits for its fonts. */
async function addFormula(page, mathml) {
  await page.evaluate(async (mathml) => {
    document.body.insertAdjacentHTML("afterbegin", `<div class="lesson"><math display="block">${mathml}</math></div>`);
    document.body.getBoundingClientRect();
    await document.fonts.ready;
  }, mathml);
}

const loadedFamilies = (page) =>
  page.evaluate(() => [...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family));

const exported = (app, kind) => app.download(() => app.button(`Save this figure as ${kind}`).first().click());

test("the site has the licence of each font", () => {
  const release = readdirSync(process.env.SITE_FOLDER).find((name) => name.startsWith("app-"));
  for (const family of ["stix-two-text", "stix-two-math"]) {
    const licence = readFileSync(`${process.env.SITE_FOLDER}/${release}/fonts/${family}-licence.txt`, "utf8");
    expect(licence).toContain("SIL OPEN FONT LICENSE Version 1.1");
  }
});

test("the first screen uses the shipped fonts, and not the full mathematics font", async ({ app, page }) => {
  await app.open("round=3");
  const families = new Set(["Blackwell Math", "Blackwell Symbols", "Blackwell Text"]);
  await expect.poll(async () => new Set(await loadedFamilies(page))).toEqual(families);
});

test("a delimiter stretches, and the columns of an alignment meet", async ({ app, page }) => {
  await app.open("round=0");
  const right = '<mtd data-style="text-align: right;justify-items: end;padding-right: 0;">';
  const left = '<mtd data-style="text-align: left;justify-items: start;padding-left: 0;">';
  const rows = [
    `<mtr>${right}<mn id="before">1</mn></mtd>${left}<mn id="after">2</mn></mtd></mtr>`,
    `<mtr>${right}<mn>1000000</mn></mtd>${left}<mspace width="99px" height="99px"/></mtd></mtr>`,
  ];
  await addFormula(page, `<mrow><mo id="brace">{</mo><mtable>${rows.join("")}</mtable></mrow>`);
  const box = (id) => page.locator(`#${id}`).boundingBox();
  const [brace, before, after] = [await box("brace"), await box("before"), await box("after")];
  expect(brace.height).toBeGreaterThan(99);
  expect(Math.abs(before.x + before.width - after.x)).toBeLessThan(1);
});

test("a letter in a figure has the glyph that it has in a formula", async ({ app, page }) => {
  await app.open("round=0");
  // At this size, a pixel is one of the font's own units, so hinting changes nothing.
  const extents = (family, text) =>
    page.evaluate(
      async ([font, text]) => {
        await document.fonts.load(font, text);
        const context = Object.assign(document.createElement("canvas").getContext("2d"), { font });
        const measures = [...text].map((letter) => context.measureText(letter));
        return measures.map((box) => [box.width, box.actualBoundingBoxLeft, box.actualBoundingBoxAscent]);
      },
      [`1000px "${family}"`, text],
    );
  expect(await extents("Blackwell Symbols", "Chuzαλω")).toEqual(await extents("Blackwell Math", "𝐶ℎ𝑢𝑧𝛼𝜆𝜔"));
});

test("a chart is painted again when its fonts arrive", async ({ app, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.woff2", (route) => released.then(() => route.continue()));
  await page.goto(`${process.env.SITE}#round=9`, { waitUntil: "domcontentloaded" });
  await app.settle();
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.isPaintedInItsFont = this.font.includes("Blackwell") && document.fonts.check(this.font, text);
      fillText.call(this, text, ...place);
    };
  });
  release();
  await expect.poll(() => page.evaluate(() => window.isPaintedInItsFont)).toBe(true);
});

test("an exported figure carries its fonts, and is still saved if they cannot be fetched", async ({ app, page }) => {
  await app.open("round=3");
  const [svg, png] = [String(await exported(app, "SVG")), await exported(app, "PNG")];
  for (const font of ["text-regular-latin", "math-basic", "symbols"]) {
    expect(svg.includes(readFileSync(`static/fonts/${font}.woff2`, "base64")), font).toBe(true);
  }
  expect(svg).not.toMatch(/\.woff2|Full Math|italic/);

  await page.route("**/*.woff2", (route) => route.abort());
  const plainSvg = String(await exported(app, "SVG"));
  expect(plainSvg).toContain("</text>");
  expect(plainSvg).not.toContain("url(");
  expect((await exported(app, "PNG")).equals(png)).toBe(false);
});
