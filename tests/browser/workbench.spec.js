// What the workbench tells of a round, and the seats that the user can take.
import { expect, expectClose, test } from "./app.js";

for (const link of ["round=200", "preset=biased-rps&round=200"]) {
  test(`a magnifier shows the late step of #${link}`, async ({ app, page }) => {
    await app.open(link);
    await expect(page.locator(".shapes text", { hasText: /^×\d/ })).toBeVisible();
    const steps = page.locator(".shapes").first().locator("polyline.ink-step");
    const lengths = await steps.evaluateAll((lines) => lines.map((line) => line.getTotalLength()));
    expect(Math.max(...lengths)).toBeGreaterThan(40);
  });
}

test("the numbers wait for the picture, and scripts do not", async ({ app, page }) => {
  await app.open("round=1");
  const shown = page.locator("[data-readout=row-strategy]");
  await page.getByRole("radio", { name: "Observe" }).click();
  await expect(shown).toHaveText("(0.5, 0.5)");
  expect(await app.read("row-strategy")).toEqual([1, 0]);
  await page.getByRole("radio", { name: "Project" }).click();
  await expect(shown).toHaveText("(1, 0)");
});

test("with both cones, Row's new decision becomes Column's loss", async ({ app, page }) => {
  await app.open("picture=both&round=1");
  await expect(page.locator(".both figure")).toHaveCount(2);
  // Row has moved to U, whose payoffs are 3 and −1.
  await expect(page.locator(".handover").last()).toHaveText(/x=\(1,0\).*f=\(3,−1\)/);
});

test("on a phone, the grid and the picture are on the screen together", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("round=3");
  await expect(page.locator(".stage .drawing")).toBeInViewport({ ratio: 1 });
  expect((await page.locator(".stage .drawing").boundingBox()).width).toBeGreaterThan(300);
  await expect(app.cell(2, 2)).toBeInViewport({ ratio: 1 });
});

test("CBA⁺ learns the user's habit", async ({ app }) => {
  await app.open("you=2");
  for (let move = 0; move < 4; move++) await app.press("Play L");
  // The uniform strategy wins ½ against L. From then on Row plays U, and wins 3.
  expectClose(await app.read("your-average"), -(0.5 + 3 * 3) / 4, 1e-12);
});

test("against a fixed strategy, the learner finds the best response", async ({ app }) => {
  await app.open("fixed=2&column-start=0.25,0.75&round=0");
  await app.expectValue(0.25, 1e-5);
  await app.open("view=trees&fixed=2&round=0");
  await app.expectValue(0.5, 1e-5);
});

test("hands of poker are counted, also after a reload", async ({ app, page }) => {
  await app.open("view=trees&picture=table&round=500");
  const move = page.getByRole("group", { name: "Your move" }).getByRole("button").first();
  while ((await app.read("hands")) < 3) await move.click();
  // One who only checks and folds wins or loses the ante.
  expect([-3, -1, 1, 3]).toContain(await app.read("winnings"));
  await expect(page).toHaveURL(/hands=3/);
  await app.reload();
  expect(await app.read("hands")).toBe(3);
});

test("an untimed experiment runs as it comes into sight, and says what it found", async ({ app, page }) => {
  await app.open("view=experiments");
  await expect(page.locator("article").first().locator(".found")).toContainText("SP-CBA⁺");
  await expect(page.locator("article").last().locator("figure")).toHaveCount(0);
  await page.locator("article").last().scrollIntoViewIfNeeded();
  await expect(page.locator("article").last().locator("figure")).toHaveCount(2);
});
