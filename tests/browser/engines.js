// Drives the system's Firefox and WebKitGTK. Playwright drives only its own builds of them, which it must download.
//
// Each function that starts a browser gives the same methods:
//   goto(address), reload(), close()
//   evaluate(script, ...values)  runs a function in the page, and gives its result
//   type(text), enter()          press keys where the focus is
//   control(letter)              presses a letter with Ctrl
//   click(point), drag(from, to) use the mouse at whole pixels of the viewport
//   upload(path)                 chooses a file in the page's file input
import { spawn } from "node:child_process";
import { once } from "node:events";
import puppeteer from "puppeteer-core";
import { Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

const WINDOW = { width: 1366, height: 900 };

/** Firefox speaks WebDriver BiDi itself, and Puppeteer is a client of that. */
export async function startFirefox(executablePath) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: WINDOW,
    timeout: 80_000,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const { keyboard, mouse } = page;
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    close: () => browser.close(),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    type: (text) => keyboard.type(text),
    enter: () => keyboard.press("Enter"),
    async control(letter) {
      await keyboard.down("Control");
      await keyboard.press(letter);
      await keyboard.up("Control");
    },
    click: ({ x, y }) => mouse.click(x, y),
    async drag(from, to) {
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 5 });
      await mouse.up();
    },
    upload: async (path) => (await page.$("input[type=file]")).uploadFile(path),
  };
}

/** Starts an X server with no screen, which chooses a free display and prints its number. */
async function startDisplay() {
  const screen = `${WINDOW.width}x${WINDOW.height}x24`;
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", screen], { stdio: ["ignore", "pipe", "ignore"] });
  process.once("exit", () => server.kill());
  const [number] = await once(server.stdout, "data");
  return { name: `:${String(number).trim()}`, close: () => server.kill() };
}

/** WebKitGTK's driver speaks the classic WebDriver protocol, and Selenium is a client of that. */
export async function startWebKit(driverPath) {
  const display = await startDisplay();
  const port = await findFreePort("127.0.0.1");
  const service = new DriverService(driverPath, {
    hostname: "127.0.0.1",
    port,
    args: ["--host=127.0.0.1", `--port=${port}`],
    // Without compositing WebKit needs no OpenGL, which a virtual display would emulate slowly.
    env: { ...process.env, DISPLAY: display.name, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  const executor = new Executor(new HttpClient(await service.start()));
  const driver = WebDriver.createSession(executor, {}, () => service.kill().then(display.close));
  await driver.manage().window().setRect(WINDOW);
  const keys = (text) => driver.actions().sendKeys(text).perform();
  return {
    goto: (address) => driver.get(address),
    reload: () => driver.navigate().refresh(),
    close: () => driver.quit(),
    evaluate: (script, ...values) => driver.executeScript(script, ...values),
    type: keys,
    enter: () => keys(Key.RETURN),
    control: (letter) => driver.actions().keyDown(Key.CONTROL).sendKeys(letter).keyUp(Key.CONTROL).perform(),
    click: (point) => driver.actions().move(point).click().perform(),
    drag: (from, to) => driver.actions().move(from).press().move(to).release().perform(),
    upload: (path) => driver.findElement({ css: "input[type=file]" }).sendKeys(path),
  };
}
