import { centre, expect, test } from "./app.js";

async function drag(page, handle, x, y) {
  const start = await centre(handle);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
}

/** The names of the handles that a pointer on their centre does not reach. */
const unreachable = (page) =>
  page.locator(".grip").evaluateAll((grips) =>
    grips
      .filter((grip) => {
        const { x, y, width, height } = grip.getBoundingClientRect();
        return !document.elementFromPoint(x + width / 2, y + height / 2)?.closest(".grip");
      })
      .map((grip) => grip.ariaLabel),
  );

for (const link of ["view=sandbox", "view=sandbox&toy=lift", "view=sandbox&toy=adversary&script=yours"]) {
  test(`a handle of ${link} that is dragged past the corner stays within reach`, async ({ app, page }) => {
    await app.open(link);
    const handle = page.locator(".grip").first();
    const before = await centre(handle);
    await drag(page, handle, 1360, 2);
    expect((await centre(handle)).y).toBeLessThan(before.y);
    await expect.poll(() => unreachable(page)).toEqual([]);
  });
}

for (const keys of ["quadrant=1000,1000,0,0&wedge=9,9,1000,1000&free=1", "toy=lift&lift-point=1000,1000,0"]) {
  test(`the handles of ${keys} are within reach`, async ({ app, page }) => {
    await app.open(`view=sandbox&${keys}`);
    await expect(page.locator(".grip").first()).toBeVisible();
    await expect.poll(() => unreachable(page)).toEqual([]);
    expect(await page.locator(".shapes").first().innerHTML()).not.toMatch(/NaN|inf/);
  });
}

test("Figure 1's file shows an aggregate that was dragged high", async ({ app, page }) => {
  await app.open("view=sandbox");
  const figure = page.locator("figure").first();
  const { x, y, width } = await figure.boundingBox();
  await drag(page, figure.locator(".grip").first(), x + width / 2, y + 20);
  const save = figure.getByRole("button", { name: "Save this figure as SVG" });
  const file = String(await app.download(() => save.click()));
  // A label is left out when its point is outside the drawing.
  for (const label of ["u⁺", "ωv", "its part in C°"]) expect(file).toContain(`>${label}<`);
});
