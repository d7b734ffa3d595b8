// The names that a file gives to its features, players, information sets and actions.
import { expect, expectClose, test } from "./app.js";

const CUSTOMERS = [
  "age,id,plan,<b>income</b>,label",
  "30,7,gold,52000,No",
  "41,3,basic,18000,Yes",
  "25,9,gold,61000,No",
  "58,4,basic,90000,Yes",
].join("\n");
const FEATURES = ["<b>income</b>", "age", "plan = basic", "plan = gold"];

const COMPANIES = `EFG 2 R "" { "Defending company A" "Defending company B" }
c "" 1 "" { "north" 1/2 "south" 1/2 } 0
p "" 1 1 "The alarm has gone off in the north" { "Send the whole patrol left" "Send the whole patrol right" } 0
t "" 1 "" { 1 -1 } t "" 2 "" { 0 0 }
p "" 1 2 "The alarm has gone off in the south" { "Wait" "Run" } 0
t "" 2 p "" 2 1 "Chase" { "Yes" "No" } 0 t "" 1 t "" 3 "" { 2 -2 }`;

async function openCustomers(app) {
  await app.open("round=0");
  await app.upload("customers.csv", CUSTOMERS);
  await app.press("An identifier, to leave out");
  await app.press("Make a feature of each word");
}

async function exported(app, item) {
  await expect.poll(() => app.read("answer")).not.toBeNull();
  return String(await app.download(() => app.menu("Export", item)));
}

test("features keep their names in the answer, in exports, after a reload and in a link", async ({ app, page }) => {
  const expectNames = async () => {
    const classifier = page.locator(".answer-list").first();
    await expect.poll(async () => (await classifier.locator("th").allTextContents()).sort()).toEqual(FEATURES);
    await expect(classifier).toContainText("positive class: label = Yes");
  };
  await openCustomers(app);
  await app.press("Details");
  await expectNames();
  for (const item of ["The answer", "Strategies"]) {
    const csv = await exported(app, item);
    for (const feature of FEATURES) expect(csv).toContain(feature);
  }
  await app.reload();
  await expectNames();
  await app.press("Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.evaluate(() => localStorage.clear());
  await app.open(link.split("#")[1]);
  await expectNames();

  // The names are as private as the samples.
  await page.getByRole("combobox", { name: "Data" }).selectOption("points");
  await app.press("Share");
  await expect(page.getByRole("textbox", { name: "Link" })).not.toHaveValue(/income/);
});

test("rescaled weights come with their divisors, and in the file's own units", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("incomes.csv", "age,income,unused,label\n30,52000,0,yes\n41,-95000,0,no\n58,90000,0,no\n");
  await app.press("Rescale the features");
  await app.press("Details");
  await expect(page.locator(".answer-list", { hasText: "divisor" })).toContainText("income95000");
  const lines = (await exported(app, "The answer")).split("\n");
  const cells = (feature, measure) => lines.find((line) => line.includes(`,${feature},${measure},`)).split(",");
  const numbers = (measure) => ["age", "income", "unused"].map((feature) => Number(cells(feature, measure).at(-2)));
  const { x } = await app.read("answer");
  expect(numbers("divisor")).toEqual([58, 95000, 1]);
  expect(numbers("weight after rescaling")).toEqual(x);
  expectClose(numbers("weight in the file's own units"), [x[0] / 58, x[1] / 95000, x[2]], 1e-15);
});

test("a tree's long names are whole in exports", async ({ app }) => {
  await app.open("round=0");
  await app.upload("companies.efg", COMPANIES);
  for (const item of ["The answer", "Strategies"]) {
    const csv = await exported(app, item);
    for (const name of ["Defending company A", "Defending company B", "off in the north", "whole patrol left"]) {
      expect(csv).toContain(name);
    }
  }
});

test("a tree's long names can be told apart on screen", async ({ app, page }) => {
  await app.open(`view=trees&tree=file&efg=${encodeURIComponent(COMPANIES)}&picture=answer&round=0`);
  const labels = page.getByRole("group", { name: "The strategy at each" }).locator("text");
  for (const ending of ["north", "south", "left", "right"]) {
    await expect(labels.filter({ hasText: ending })).toHaveCount(1);
  }
  await expect(page.getByRole("radiogroup", { name: "Player shown" })).toHaveText(/^Def.*A\s*Def.*B$/);
});
