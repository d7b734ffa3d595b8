import { test as base, expect } from "@playwright/test";
import { readFileSync } from "node:fs";

export { expect };

export const expected = (name) => JSON.parse(readFileSync(`tests/expected/${name}.json`, "utf8")).cases;

export const STEPS = [
  ...["vectors", "minimax", "forcing", "closing", "excludable"],
  ...["regret", "regret-game", "quadrant", "lifting", "plus", "step-size", "back"],
  ...["gap", "equilibrium", "alternation", "prediction", "trees", "forecasts", "correlated"],
];

export const PHONE = { width: 390, height: 844 };

export function expectClose(found, wanted, tolerance) {
  const errors = [wanted].flat().map((value, at) => Math.abs([found].flat()[at] - value));
  expect([found].flat()).toHaveLength(errors.length);
  expect(Math.max(...errors), `${found} against ${wanted}`).toBeLessThanOrEqual(tolerance);
}

/** Pastes or drops text where the focus is. */
export function transfer(page, kind, text) {
  return page.evaluate(
    ([kind, text]) => {
      const data = new DataTransfer();
      if (kind === "drop") data.items.add(new File([text], "dropped.txt"));
      else data.setData("text/plain", text);
      const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.activeElement.dispatchEvent(
        kind === "drop" ? new DragEvent(kind, options) : new ClipboardEvent(kind, options),
      );
    },
    [kind, text],
  );
}

export async function centre(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The page, through its public contract. */
class App {
  constructor(page) {
    this.page = page;
    this.alert = page.getByRole("alert");
  }

  async open(link = "") {
    await this.page.goto("about:blank");
    await this.page.goto(`${process.env.SITE}#${link}`);
    await this.settle();
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  settle() {
    return this.page.waitForSelector('.page main[aria-busy="false"]', { timeout: 60_000 });
  }

  /** The same, for another tab. */
  on(page) {
    return new App(page);
  }

  async go(view) {
    await this.settle();
    await this.page.locator("header").getByRole("link", { name: view }).click();
    await this.settle();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(name) {
    await this.button(name).click();
    await this.settle();
  }

  async menu(name, item) {
    await this.page.locator(".menu > summary", { hasText: name }).first().click();
    if (item) await this.page.locator(".menu[open]").getByText(item).click();
  }

  cell(row, column) {
    return this.page.getByLabel(`Row ${row}, column ${column}`, { exact: true });
  }

  async type(label, text) {
    await this.page.getByRole("textbox", { name: label }).fill(text);
    await this.page.keyboard.press("Enter");
    await this.settle();
  }

  cells() {
    return this.page.locator(".cell input").evaluateAll((inputs) => inputs.map((input) => input.value).join(" "));
  }

  async read(key) {
    return JSON.parse(await this.page.locator(`[data-readout="${key}"]`).getAttribute("data-value"));
  }

  async expectValue(value, tolerance) {
    await this.press("Solve");
    expectClose([await this.read("lower"), await this.read("upper")], [value, value], tolerance);
  }

  async upload(name, content) {
    await this.page.setInputFiles("input[type=file]", {
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    });
    await this.settle();
  }

  async download(action) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return readFileSync(await file.path());
  }

  /** Presses Share, and returns the part of the link after `#`. */
  async share() {
    await this.press("Share");
    return (await this.page.getByRole("textbox", { name: "Link" }).inputValue()).split("#")[1];
  }

  /** The descriptions of the work that is listed under Open. */
  async storedWork() {
    await this.menu("Open");
    // The list is read from storage when the menu opens, after any write that was under way.
    await this.page.evaluate(() => indexedDB.databases());
    const descriptions = await this.page.locator(".stored-entry .item").allTextContents();
    await this.menu("Open");
    return descriptions;
  }

  choose(list, option) {
    return this.page.getByRole("combobox", { name: list, exact: true }).selectOption(option);
  }

  /** A figure's live description. */
  description(index = 0) {
    return this.page.locator("figcaption [aria-live]").nth(index);
  }
}

/** Runs in the page. It is what Show all controls leaves in the browser's storage. */
export function preferAllControls() {
  try {
    localStorage.setItem("blackwell-1/all-controls", "1");
  } catch {
    // A blank page and a sandboxed frame have no storage.
  }
}

/**
 * Every test also fails on a panic, a breach of the content security policy, or a request to another host.
 * Unless a test says otherwise, its user has been here before and has asked to see all the controls.
 */
export const test = base.extend({
  isNewcomer: [false, { option: true }],
  app: async ({ page, isNewcomer }, use) => {
    if (!isNewcomer) await page.context().addInitScript(preferAllControls);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
    page.on(
      "request",
      (request) => /^(blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
