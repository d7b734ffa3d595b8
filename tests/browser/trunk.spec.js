// The development server. scripts/test builds with Trunk beforehand, so that it has nothing to compile here.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test } from "@playwright/test";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("trunk serve gives a page whose workers and course all load", async ({ page }) => {
  test.setTimeout(900_000);
  const port = await freePort();
  const address = `http://127.0.0.1:${port}/`;
  const options = ["serve", "--port", port, "--dist", "target/trunk", "--no-autoreload"];
  const trunk = spawn("scripts/trunk", options, { stdio: "ignore" });
  const hasStarted = async () => {
    expect(trunk.exitCode, "Trunk's exit code").toBeNull();
    return (await fetch(address).catch(() => undefined))?.ok;
  };
  const lowerBound = async () => {
    const answer = await page.locator("[data-readout=answer]").first().getAttribute("data-value");
    return JSON.parse(answer)?.lower ?? NaN;
  };
  const solves = (value) => expect.poll(lowerBound, { timeout: 60_000 }).toBeCloseTo(value, 9);
  try {
    await expect.poll(hasStarted, { timeout: 800_000 }).toBe(true);
    await page.goto(address);
    await solves(1 / 7);
    await page.locator("input[type=file]").setInputFiles("tests/samples/bluff.efg");
    await solves(1 / 3);
    await page.goto(`${address}#view=learn&lesson=intro`);
    await expect(page.getByRole("heading", { name: "What this course is about" })).toBeVisible();
  } finally {
    trunk.kill();
  }
});
