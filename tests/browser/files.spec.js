import { readFileSync } from "node:fs";
import { expect, test, transfer } from "./app.js";

const sample = (name) => readFileSync(`tests/samples/${name}`);

test("a file is read, described, corrected and taken back", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("GAME.CSV", ";1;2\r\n1;5;-1\r\n2;-2;1,5\r\n");
  await expect(page.getByText("2×2, semicolons, names from the first row and column, decimal commas")).toBeVisible();
  expect(await app.cells()).toBe("5 -1 -2 1.5");
  await app.menu("Correct this");
  await page.getByRole("combobox", { name: "The table is" }).selectOption("transposed");
  await expect.poll(() => app.cells()).toBe("5 -2 -1 1.5");
  await app.press("Take it back");
  expect(await app.cells()).toBe("3 -1 -2 1");
});

test("text can be pasted into the grid or dropped on the page", async ({ app, page }) => {
  await app.open("round=0");
  await app.cell(1, 1).click();
  await transfer(page, "paste", "\tA\tB\nX\t1\t2\nY\t3\t4\n");
  await expect.poll(() => app.cells()).toBe("1 2 3 4");
  await transfer(page, "drop", "np.array([[5, 6, 7]])");
  await expect.poll(() => app.cells()).toBe("5 6 7");
});

test("a doubtful file raises a question, and a bad one keeps the game", async ({ app }) => {
  await app.open("round=0");
  await app.upload("ragged.txt", "3 -1\n-2\n");
  await expect(app.alert).toContainText("row 2 has 1 entry, expected 2");
  await app.upload("doubtful.csv", "1,234;2\n3;4");
  expect(await app.cells()).toBe("3 -1 -2 1");
  await app.press("1234");
  expect(await app.cells()).toBe("1234 2 3 4");
});

test("a file past the limit is refused before it is read", async ({ app, page }) => {
  await app.open("round=0");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(Array(101).fill(new Uint8Array(1e6)), "vast.csv"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await expect(app.alert).toContainText("the limit is 100 MB");
});

test("the workbook reader loads only for workbooks", async ({ app, page }) => {
  const requested = [];
  page.context().on("request", (request) => requested.push(request.url()));
  await app.open("round=0");
  await app.upload("a.csv", "1,2\n3,4");
  expect(requested.filter((address) => address.includes("workbook"))).toEqual([]);
  for (const name of ["game.xlsx", "game.ods"]) {
    await app.open("round=0");
    await app.upload(name, sample(name));
    expect(await app.cells()).toBe("3 -1 -2 1.5");
  }
});

test("Share gives a link that restores the state, or offers a file", async ({ app, page }) => {
  await app.open("game=1,2;3,1/3&row=min&row-names=a%26b,c&methods=rm-plus&player=2&round=17");
  const gap = await app.read("gap");
  await app.press("Share");
  await app.open((await page.getByRole("textbox", { name: "Link" }).inputValue()).split("#")[1]);
  expect([await app.cells(), await app.read("round"), await app.read("gap")]).toEqual(["1 2 3 1/3", 17, gap]);
  await expect(page.getByRole("radio", { name: "Column" })).toBeChecked();

  await app.open("random=normal,60,60&round=0");
  await app.cell(1, 1).fill("9");
  await app.type("Go to round", "12");
  const larger = await app.read("gap");
  await app.press("Share");
  const file = await app.download(() => app.press("Save as a file"));
  await app.open("round=0");
  await app.upload("blackwell.json", file);
  expect([await app.read("round"), await app.read("gap")]).toEqual([12, larger]);
});

test("damaged and newer links get a message", async ({ app }) => {
  for (const [link, cause] of [
    ["v=1&z=eJwr", "damaged"],
    ["v=9", "newer version"],
    ["game=1,x", "row 1, column 2"],
    ["work=5", "not stored in this browser"],
  ]) {
    await app.open(link);
    await expect(app.alert).toContainText(cause);
    expect(await app.cells()).toBe("3 -1 -2 1");
  }
});

test("a game too large for a link survives a reload, and the opening of a link", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload(
    "large.csv",
    Array.from({ length: 250 }, (_, i) => Array.from({ length: 250 }, (_, j) => Math.sin(i * j + i + 1))).join("\n"),
  );
  await app.type("Go to round", "5");
  const gap = await app.read("gap");
  await expect(page).toHaveURL(/work=\d+&round=5/);
  await app.reload();
  expect([await app.read("round"), await app.read("gap")]).toEqual([5, gap]);
  await app.open("game=7&round=0");
  await app.button("Restore it").click();
  await expect.poll(async () => (await app.read("row-strategy")).length).toBe(250);
});

test("an edit survives an immediate reload", async ({ app }) => {
  await app.open("round=0");
  await app.cell(1, 1).fill("8");
  await app.cell(2, 2).fill("9");
  await app.reload();
  expect(await app.cells()).toBe("8 -1 -2 9");
});

test("stored work and saved files of version 1 still open", async ({ app, page }) => {
  await app.open("round=0");
  await page.evaluate(
    async (record) => {
      const database = await new Promise(
        (done) => (indexedDB.open("blackwell", 1).onsuccess = (event) => done(event.target.result)),
      );
      const transaction = database.transaction("work", "readwrite");
      transaction.objectStore("work").put({ ...record, payoffs: new Float64Array(record.payoffs) }, 77);
      await new Promise((done) => (transaction.oncomplete = done));
    },
    JSON.parse(readFileSync("tests/stored/browser-v1.json", "utf8")),
  );
  await app.open("v=1&work=77&round=2");
  expect([await app.cells(), await app.read("round")]).toEqual(["1 2 3 4 5 6", 2]);
  await expect(page.getByLabel("Name of row 2")).toHaveValue("a,b");
  await app.upload("saved.json", readFileSync("tests/stored/saved-v1.json"));
  await expect(page.locator("h1")).toHaveText("Blackwell: Game trees");
  await expect.poll(() => app.read("round")).toBeGreaterThanOrEqual(12);
});

test("blocked storage is reported, and the page goes on", async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "indexedDB", {
      get: () => {
        throw new Error("denied");
      },
    }),
  );
  await app.open("round=0");
  await app.cell(1, 1).fill("4");
  await expect(app.alert).toContainText("storage is blocked or full");
  await app.expectValue(1 / 4, 1e-5);
});

test("names stay plain text in the page and in every export", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("names.csv", ',<img src=x>,=1+1\n"a""b,c",3,-1\n<b>,-2,1\n');
  await app.press("Dismiss");
  await app.type("Go to round", "3");
  await expect(page.locator("main img, .shapes b")).toHaveCount(0);
  const exported = async (item) => String(await app.download(() => app.menu("Export", item)));
  expect(await exported("Game (CSV)")).toBe('row/column,"<img src=x>","\'=1+1"\n"a""b,c",3,-1\n"<b>",-2,1\n');
  expect(await exported("Gambit")).toContain('{ "a\\"b,c" "<b>" }');
  expect(await exported("LaTeX")).toContain("\\textless{}img src=x\\textgreater{}");
  expect(await exported("Strategies")).toContain('Column,,"\'=1+1",0.41666666666');
  expect((await exported("Gap history")).split("\n")[1]).toMatch(/^SP-CBA⁺,1,[^,]+,2,-1,1,/);

  for (const [figure, text] of [
    [".stage", "always <b>"],
    [".race", "RM⁺ 0.104"],
  ]) {
    const svg = String(await app.download(() => page.locator(figure).getByRole("button", { name: "as SVG" }).click()));
    const texts = await page.evaluate(
      (svg) =>
        [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
          (node) => node.textContent,
        ),
      // The page's own policy would refuse the file's style sheet.
      svg.replace(/<style[^]*?<\/style>/, ""),
    );
    expect(texts).toContain(text);
    const png = await app.download(() => page.locator(figure).getByRole("button", { name: "as PNG" }).click());
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1920]);
  }
});
