import { expect, test } from "./app.js";

/** Opens the experiments, and returns the card of a figure once it has been run to its end. */
async function finishedCard(app, page, figure) {
  await app.open("view=experiments");
  await app.press(`Run Figure ${figure}`);
  const card = page.locator(`[data-figure="${figure}"]`);
  await expect(card.locator(".found")).toContainText("the lowest", { timeout: 80_000 });
  await expect(app.button(`Run Figure ${figure}`)).toBeVisible();
  return card;
}

test("a finished result comes back when a later run is cancelled or fails", async ({ app, page }) => {
  const card = await finishedCard(app, page, "4");
  const found = await card.locator(".found").textContent();
  await page.getByLabel("full sizes").check();
  await expect(card).toContainText("Press Run to use the options chosen above.");
  await app.press("Run Figure 4");
  await app.press("Cancel Figure 4");
  await expect(card.locator(".found")).toHaveText(found);
  await expect(card).toContainText("Quick setting, seed 1: 12 of 12 runs.");

  await page.evaluate(() => {
    Worker.prototype.postMessage = function () {
      this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
    };
  });
  await app.press("Run Figure 4");
  await expect(card.getByRole("alert")).toContainText("The experiment stopped");
  await expect(card.locator(".found")).toHaveText(found);
});

test("Figure 9 reports divergence only below a chart of tuned steps", async ({ app, page }) => {
  test.slow();
  const card = await finishedCard(app, page, "9");
  await expect(card.locator(".found")).not.toContainText("diverged");
  await expect(card.locator(".ending", { hasText: "Theoretical steps, by rounds" })).not.toContainText("diverged");
  await expect(card.locator(".ending", { hasText: "Tuned steps, by rounds" })).toContainText("diverged");
});

test("a figure that charts the loss quotes the loss", async ({ app, page }) => {
  const card = await finishedCard(app, page, "7");
  await expect(card.locator(".found, .ending")).toHaveCount(3);
  for (const text of await card.locator(".found, .ending").allTextContents()) {
    expect(text).toContain("worst-case loss");
    expect(text).not.toContain("gap");
  }
});
