// The main jobs, in Firefox and in WebKitGTK. All other tests run in Chromium.
import path from "node:path";
import { test } from "@playwright/test";
import { serve } from "../../scripts/lib/static-server.js";
import { expect as quickExpect, expectClose } from "./app.js";
import { startFirefox, startWebKit } from "./engines.js";

const expect = quickExpect.configure({ timeout: 60_000 });

/** The page through its public contract, in a browser from engines.js. */
class Visitor {
  constructor(browser, site) {
    this.browser = browser;
    this.site = site;
  }

  open(link) {
    return this.visit(`${this.site}#${link}`);
  }

  async visit(address) {
    await this.browser.goto("about:blank");
    await this.browser.goto(address);
    await this.settle();
  }

  /** Waits until a function of the page gives something, and returns that. */
  async until(what, script, ...values) {
    let found;
    const look = async () => (found = await this.browser.evaluate(script, ...values));
    await expect.poll(look, { message: `waiting for ${what}` }).toBeTruthy();
    return found;
  }

  settle() {
    return this.until("the page", () => document.querySelector('.page main[aria-busy="false"]') !== null);
  }

  /** The centre of the first visible element that matches the selector, and whose name starts as given. */
  async centre(selector, name = "") {
    const locate = async (selector, name) => {
      const nameOf = (element) => (element.getAttribute("aria-label") ?? element.textContent).trim();
      const isWanted = (element) => nameOf(element).startsWith(name) && element.getClientRects().length > 0;
      const element = [...document.querySelectorAll(selector)].find(isWanted);
      if (!element) return null;
      element.scrollIntoView({ block: "nearest" });
      const { x, y, width, height } = element.getBoundingClientRect();
      const centre = { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      // A click must not land on something that covers the element, or that has just taken its place.
      await new Promise((resolve) => setTimeout(resolve, 200));
      return element.contains(document.elementFromPoint(centre.x, centre.y)) ? centre : null;
    };
    return this.until(`${selector} ${name}`, locate, selector, name);
  }

  async click(selector, name) {
    await this.browser.click(await this.centre(selector, name));
  }

  press(name) {
    return this.click("button", name);
  }

  async typeCell(row, column, text) {
    await this.click("input", `Row ${row}, column ${column}`);
    await this.browser.control("a");
    await this.browser.type(text);
    await this.browser.enter();
  }

  /** Puts text on the real clipboard, by copying it from a field that is there only for that. */
  async copy(text) {
    await this.browser.evaluate((value) => {
      const field = Object.assign(document.createElement("textarea"), { id: "to-copy", value });
      document.body.append(field);
      field.focus();
      field.select();
    }, text);
    await this.browser.control("c");
    await this.browser.evaluate(() => document.getElementById("to-copy").remove());
  }

  /** The bytes of the file that an action offers. They are taken before the browser can open a dialog for them. */
  async download(action) {
    await this.browser.evaluate(() => {
      const files = new Map();
      const createAddress = URL.createObjectURL;
      URL.createObjectURL = (file) => {
        const address = createAddress(file);
        files.set(address, file);
        return address;
      };
      window.offered = null;
      HTMLAnchorElement.prototype.click = async function () {
        window.offered = [...new Uint8Array(await files.get(this.href).slice(0, 10_000).arrayBuffer())];
      };
    });
    await action();
    return Buffer.from(await this.until("a file", () => window.offered));
  }

  /** Waits until the browser's storage holds the text. */
  untilStored(text) {
    const isStored = async (text) => {
      const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      // To open a database that is not there would create it.
      if (!(await indexedDB.databases()).some(({ name }) => name === "blackwell")) return false;
      const database = await result(indexedDB.open("blackwell"));
      const records = await result(database.transaction("work").objectStore("work").getAll());
      database.close();
      return JSON.stringify(records).includes(text);
    };
    return this.until(`${text} to be stored`, isStored, text);
  }

  async read(key) {
    const value = (key) => document.querySelector(`[data-readout="${key}"]`)?.dataset.value ?? "null";
    return JSON.parse(await this.browser.evaluate(value, key));
  }

  /** Waits until both bounds of the answer are the value, and returns the answer. */
  async expectAnswer(value) {
    let answer;
    const check = async () => {
      answer = await this.read("answer");
      expectClose([answer.lower, answer.upper], [value, value], 1e-6);
    };
    await expect(check).toPass({ timeout: 60_000 });
    return answer;
  }

  expectReadout(key, value) {
    return expect.poll(() => this.read(key), { message: `the readout ${key}` }).toEqual(value);
  }
}

// A 2×2 game (a, b; c, d) with no saddle point has the value (ad − bc)/(a − b − c + d).
const JOBS = {
  async "a typed game is answered, and Solve reaches the same value"(visitor) {
    await visitor.open("game=3,-1;-2,1&round=0");
    await visitor.typeCell(1, 1, "4");
    const { x, y } = await visitor.expectAnswer(1 / 4);
    expectClose([...x, ...y], [3 / 8, 5 / 8, 1 / 4, 3 / 4], 1e-12);
    await visitor.press("Solve");
    for (const bound of ["lower", "upper"]) await expect.poll(() => visitor.read(bound)).toBeCloseTo(1 / 4, 4);
  },

  async "a run has the same numbers as in other browsers, and is drawn"(visitor) {
    await visitor.open("v=1&round=100");
    await expect.poll(() => visitor.read("gap")).toBeCloseTo(0.01767208874142895, 9);
    await visitor.until("the figure", () => document.querySelector(".shapes polygon") !== null);
  },

  async "a workbook and a game tree are opened"(visitor) {
    await visitor.open("round=0");
    // The workbook holds (3, −1; −2, 1.5).
    await visitor.browser.upload(path.resolve("tests/samples/game.xlsx"));
    await visitor.expectAnswer(1 / 3);
    await visitor.open("round=0");
    await visitor.browser.upload(path.resolve("tests/samples/bluff.efg"));
    await visitor.expectAnswer(1 / 3);
  },

  async "a table is pasted"(visitor) {
    await visitor.open("round=0");
    await visitor.copy("4\t1\n1\t2");
    await visitor.click("input", "Row 1, column 1");
    await visitor.browser.control("v");
    await visitor.expectAnswer(7 / 4);
  },

  async "a shared link opens on the same game and round"(visitor) {
    await visitor.open("game=4,1;1,2&round=7");
    await visitor.press("Step");
    await visitor.expectReadout("round", 8);
    await visitor.press("Share");
    const findLink = (site) => [...document.querySelectorAll("input")].find((it) => it.value.startsWith(site))?.value;
    const link = await visitor.until("the link", findLink, visitor.site);
    const gap = await visitor.read("gap");
    await visitor.visit(link);
    await visitor.expectReadout("round", 8);
    await visitor.expectReadout("gap", gap);
    await visitor.expectAnswer(7 / 4);
  },

  async "a reload keeps a typed game that the address does not hold"(visitor) {
    await visitor.open("game=3,-1;-2,1&round=0");
    await visitor.typeCell(1, 1, "4");
    await visitor.untilStored("4,-1;-2,1");
    await visitor.click("header a", "Approach a set");
    await visitor.centre("[role=button]", "The place of the target");
    // WebKit can forget a history entry's state if the address changes during a reload, as it does while a run plays.
    await visitor.press("Pause");
    const isAtRest = () => /view=approach.*round=/.test(location.hash) && !location.hash.includes("playing");
    await visitor.until("the paused view's address", isAtRest);
    await visitor.browser.reload();
    await visitor.settle();
    await visitor.click("header a", "Matrix game");
    await visitor.expectAnswer(1 / 4);
  },

  async "dragging a target changes the verdict"(visitor) {
    // The cells are the corners of the unit square, and a disc about its centre is approachable from radius ½.
    await visitor.open("view=approach&across=0,0;1,1&up=0,1;0,1&goal=disc:0.5,0.5,0.55&round=5");
    await visitor.expectReadout("verdict", "approachable");
    const from = await visitor.centre("[role=button]", "The place of the target");
    await visitor.browser.drag(from, { x: from.x, y: from.y + 60 });
    await visitor.expectReadout("verdict", "excludable");
  },

  async "a step of the course plays, takes an answer, and leads to the next"(visitor) {
    await visitor.open("view=learn&lesson=vectors");
    await visitor.centre("[data-figure] button", "Pause");
    const drawing = () => document.querySelector("[data-figure] .layer:not(.still) .shapes")?.innerHTML;
    const first = await visitor.until("the figure", drawing);
    await expect.poll(async () => (await visitor.browser.evaluate(drawing)) !== first).toBe(true);
    await visitor.click(".question button");
    await visitor.until("the response", () => document.querySelector(".question [role=status]")?.textContent);
    await visitor.click(".onward button", "Next");
    await visitor.until("the next step", () => location.hash.includes("lesson=minimax"));
  },

  async "a tree, an MDP and a regression are solved"(visitor) {
    await visitor.open("view=trees&tree=kuhn&round=0");
    await visitor.expectAnswer(-1 / 18);
    // A lone goal pays 1 at every step.
    await visitor.open("view=mdp&grid=g&round=0");
    await visitor.expectAnswer(1);
    await visitor.browser.upload(path.resolve("tests/samples/unscaled.csv"));
    await visitor.expectAnswer(0.591185915);
  },

  async "the work and a figure are exported"(visitor) {
    await visitor.open("game=4,1;1,2&round=5");
    const saved = await visitor.download(async () => {
      await visitor.click(".menu > summary", "Export");
      await visitor.press("Save all work");
    });
    expect(JSON.parse(saved).state.game).toBe("4,1;1,2");
    const picture = await visitor.download(async () => {
      await visitor.browser.evaluate(() => document.querySelector('figure button[aria-label*="PNG"]').focus());
      await visitor.browser.enter();
    });
    expect(picture.toString("latin1", 1, 4)).toBe("PNG");
    expect(picture.readUInt32BE(16), "its width").toBeGreaterThanOrEqual(1920);
  },
};

for (const [engine, program, start] of [
  ["Firefox", process.env.BLACKWELL_FIREFOX, startFirefox],
  ["WebKitGTK", process.env.BLACKWELL_WEBKIT_DRIVER, startWebKit],
]) {
  test.describe(`in ${engine}`, () => {
    test.skip(!program, `needs ${engine}`);
    // The jobs run in turn in one browser, which is slow to start.
    test.describe.configure({ mode: "default", timeout: 180_000 });
    let browser;
    let server;
    test.beforeAll(async () => (browser = await start(program)));
    test.afterAll(() => browser?.close());
    // Each job has an origin of its own, and so starts with empty storage.
    test.beforeEach(async () => (server = await serve({ "/": process.env.SITE_FOLDER }, 0)));
    test.afterEach(() => server.close());

    for (const [title, job] of Object.entries(JOBS)) test(title, () => job(new Visitor(browser, `${server.origin}/`)));
  });
}
