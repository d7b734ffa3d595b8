import AxeBuilder from "@axe-core/playwright";
import { PHONE, expect, test } from "./app.js";

test.use({ isNewcomer: true });

const CONTROLS = ":is(a[href], button, input, select, summary, textarea):not(.save *, [type=file], .handle)";
const controls = (page) => page.locator(`.page ${CONTROLS}`).filter({ visible: true });
const introduction = (page) => page.getByRole("region", { name: "Introduction" });
const tour = (page) => page.getByRole("region", { name: "The tour" });

for (const link of ["", "view=approach"]) {
  test(`"${link}" opens playing, with a headline and about thirty controls, and none is lost`, async ({ app, page }) => {
    await app.open(link);
    await expect(introduction(page).getByRole("heading")).toBeInViewport();
    await expect(introduction(page)).toContainText("Blackwell");
    await expect(app.button("Pause")).toBeInViewport();
    for (const name of ["Share", "Solve", "Step", "Back", "Reset"]) await expect(app.button(name)).toBeInViewport();
    await expect(page.getByRole("combobox", { name: "Preset" })).toBeInViewport();
    const folded = await controls(page).count();
    expect(folded).toBeLessThanOrEqual(31);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(768);

    await app.press("Show all controls");
    expect(await controls(page).count()).toBeGreaterThan(50);
    await app.open(link);
    await expect(page.getByRole("slider", { name: "Speed" })).toBeVisible();
    await app.press("Show fewer controls");
    await expect(controls(page)).toHaveCount(folded);
  });

  for (const [size, viewport] of Object.entries({ laptop: { width: 1366, height: 768 }, phone: PHONE })) {
    test(`the tour of "${link}" on a ${size} keeps its words and what it points at in sight`, async ({ app, page }) => {
      await page.setViewportSize(viewport);
      await app.open(link);
      await app.press("Take a short tour");
      const panels = { problem: ".sheet-scroller", stage: ".stage figure", results: ".race" };
      const visited = new Set();
      while (await tour(page).count()) {
        const panel = await page.locator(".page").getAttribute("data-tour");
        visited.add(panel);
        await expect(tour(page)).toBeInViewport({ ratio: 1 });
        await expect(page.locator(panels[panel])).toBeInViewport({ ratio: 0.6 });
        await page.keyboard.press("Enter");
        await app.settle();
      }
      expect([...visited]).toEqual(Object.keys(panels));
      await expect(app.button("Pause")).toBeVisible();
      await expect(app.alert).toHaveCount(0);
    });
  }
}

test("in a low window the chart and its legend stay inside their panel, folded or not", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await app.open("round=30");
  const overhang = async () => {
    const [legend, panel] = await Promise.all([".race .legend", ".race"].map((part) => page.locator(part).boundingBox()));
    return legend.y + legend.height - (panel.y + panel.height);
  };
  await expect.poll(overhang).toBeLessThanOrEqual(0);
  await app.press("Show all controls");
  await expect.poll(overhang).toBeLessThanOrEqual(0);
});

test("the tour lights the part of the real figure that it speaks of", async ({ app, page }) => {
  await app.open();
  await app.press("Take a short tour");
  await app.press("Next");
  await expect(tour(page)).toContainText("regret");
  expect(await app.read("round")).toBe(2);
  await expect(page.locator(".shapes > .ink-before").first()).toHaveCSS("opacity", "1");
  await expect(page.locator(".shapes > .ink-cone").first()).not.toHaveCSS("opacity", "1");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.locator(".shapes > .ink-cone").first()).toHaveCSS("opacity", "1");
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.button("Take a short tour"), "a tour that was left early is offered again").toBeVisible();
});

test("the tour can be dismissed for good, and stays in the View menu without costing any work", async ({ app, page }) => {
  await app.open();
  await app.press("Do not offer the tour again");
  await app.open();
  await expect(introduction(page)).toBeVisible();
  await expect(app.button("Take a short tour")).toHaveCount(0);
  await app.cell(1, 1).fill("9");
  await app.menu("View", "Tour of this view");
  await expect(app.cell(1, 1)).toHaveValue("3");
  await app.press("End the tour");
  await expect(app.cell(1, 1)).toHaveValue("9");
});

test("a change unfolds the controls and does not move the grid", async ({ app, page }) => {
  for (const viewport of [{ width: 1366, height: 768 }, PHONE]) {
    await page.setViewportSize(viewport);
    await app.open();
    await app.cell(1, 1).click();
    const before = await app.cell(1, 1).boundingBox();
    await app.cell(1, 1).fill("4");
    await expect(page.getByRole("radio", { name: "Minimises" })).toBeVisible();
    expect(await app.cell(1, 1).boundingBox()).toEqual(before);
  }
});

test("the three ways on lead to the course, to the page for lecturers, and into the grid", async ({ app, page }) => {
  await app.open();
  await page.getByRole("link", { name: "Solve your own game" }).click();
  await expect(app.cell(1, 1)).toBeFocused();
  await expect(page.getByText("Paste or open your own")).toBeVisible();
  await page.getByRole("link", { name: "Teach with it" }).click();
  await expect(page.getByRole("heading", { name: "Teaching with this course" })).toBeVisible();
  await page.goBack();
  await page.getByRole("link", { name: "Learn the theory" }).click();
  await expect(page.getByRole("heading", { name: "What this course is about" })).toBeVisible();
});

test("Learn opens the introduction at first, and afterwards the page that was left", async ({ app, page }) => {
  await app.open();
  await app.go("Learn");
  await expect(page).toHaveURL(/lesson=intro/);
  await app.choose("Chapter", "1");
  await app.go("Matrix game");
  await app.go("Learn");
  await expect(page.getByRole("heading", { name: "Games with vector payoffs" })).toBeVisible();
});

test("a link with settings, a frame and a presentation have no introduction", async ({ app, page }) => {
  for (const link of ["game=1,0;0,2", "row=min", "view=approach&rival=you", "hide=header", "present=1"]) {
    await app.open(link);
    await expect(introduction(page), link).toHaveCount(0);
    await expect(page.locator(".page"), link).not.toHaveClass(/folded/);
  }
});

test("a shared link has a title and a preview image of the size that it states", async ({ app, page }) => {
  await app.open();
  const tag = (name) => page.locator(`meta[property="og:${name}"]`).getAttribute("content");
  expect(await tag("title")).toContain("approachability");
  const file = new URL(await tag("image"), page.url()).pathname.split("/").at(-1);
  const image = await (await page.request.get(`${process.env.SITE}${file}`)).body();
  // A PNG file gives its width and height at these offsets.
  expect([image.readUInt32BE(16), image.readUInt32BE(20)]).toEqual([+(await tag("image:width")), +(await tag("image:height"))]);
});
