// The site on hosts that differ from the development server, and in sandboxed frames.
import { readFileSync } from "node:fs";
import { listen, staticFiles } from "../../scripts/lib/static-server.js";
import { test as base, expect } from "./app.js";

const test = base.extend({
  // Starts a server that lasts for the test, and gives its address.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  start: async ({}, use) => {
    const servers = [];
    await use(async (answer) => {
      const server = await listen(answer, 0);
      servers.push(server);
      return server;
    });
    for (const server of servers) server.close();
  },
});

/** Serves the site with the headers that `change` gives for a request's path. A header set to null is left out. */
function withHeaders(change) {
  const site = staticFiles({ "/": process.env.SITE_FOLDER });
  return (request, response) => {
    const writeHead = response.writeHead.bind(response);
    response.writeHead = (status, usual) => {
      const headers = Object.entries({ ...usual, ...change(request.url.split("?")[0]) });
      return writeHead(status, Object.fromEntries(headers.filter(([, value]) => value !== null)));
    };
    site(request, response);
  };
}

/** Serves the site, but answers requests for one path in another way. */
function except(path, status, headers, body) {
  const site = staticFiles({ "/": process.env.SITE_FOLDER });
  return (request, response) =>
    request.url === path ? response.writeHead(status, headers).end(body) : site(request, response);
}

const HTML = { "Content-Type": "text/html" };
const APPROACHABLE = "view=approach&across=0,0;1,1&up=0,1;0,1&goal=polygon:0,0;1,1&round=5";

/** Uses the page's first module, its later module, two readers and two solvers. */
async function expectEveryKindOfModuleToRun(app) {
  await app.settle();
  expect(await app.read("verdict")).toBe("approachable");
  await app.go("Matrix game");
  await app.upload("game.csv", "4,1\n1,2");
  await app.expectValue(7 / 4, 1e-5);
  await app.upload("game.xlsx", readFileSync("tests/samples/game.xlsx"));
  expect(await app.cells()).toBe("3 -1 -2 1.5");
  await app.menu("More problems", "Game trees");
  await app.expectValue(-1 / 18, 1e-5);
}

for (const type of ["application/octet-stream", "application/wasm; charset=utf-8", null]) {
  test(`it runs on a host that sends .wasm with ${type ?? "no type"}`, async ({ app, page, start }) => {
    const host = await start(withHeaders((path) => path.endsWith(".wasm") && { "Content-Type": type }));
    await page.goto(`${host.origin}/#${APPROACHABLE}`);
    await expectEveryKindOfModuleToRun(app);
  });
}

test("a host that sends .js as plain text is named as the cause", async ({ app, page, start }) => {
  const host = await start(withHeaders((path) => path.endsWith(".js") && { "Content-Type": "text/plain" }));
  await page.goto(host.origin);
  await expect(app.alert).toContainText("host sends .js files with text/plain");
});

test("a host whose policy forbids WebAssembly is named as the cause", async ({ page, start }) => {
  const host = await start(withHeaders(() => ({ "Content-Security-Policy": "default-src 'self'" })));
  await page.goto(host.origin);
  await expect(page.getByRole("alert")).toContainText("must include 'wasm-unsafe-eval'");
});

test("the address of start.js names the release, so that no cache answers with an older one", async ({ request }) => {
  const html = await (await request.get(process.env.SITE)).text();
  const [, release] = /name="offline-release" content="(\w+)"/.exec(html);
  expect(html).toContain(`src="start.js?release=${release}"`);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  const HOSTS = {
    "sends no-store": () => withHeaders(() => ({ "Cache-Control": "no-store", ETag: null })),
    "has files cached for a year": () => withHeaders(() => ({ "Cache-Control": "max-age=31536000, immutable" })),
    "sends Vary: *": () => withHeaders(() => ({ Vary: "*" })),
    "lists its folders": () => except("/", 200, HTML, '<h1>Index of /</h1><a href="index.html">index.html</a>'),
    "refuses to show its folders": () => except("/", 403, HTML, "Forbidden"),
    "redirects index.html to its folder": () => except("/index.html", 301, { Location: "/" }),
  };

  for (const [habit, answer] of Object.entries(HOSTS)) {
    test(`it works offline after one visit to a host that ${habit}`, async ({ app, page, start }) => {
      const host = await start(answer());
      await page.goto(`${host.origin}/index.html#round=0`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      host.close();
      await app.reload();
      await app.upload("game.csv", "4,1\n1,2");
      await app.expectValue(7 / 4, 1e-5);
      await page.goto("about:blank");
      await page.goto(`${host.origin}/#${APPROACHABLE}`);
      await app.settle();
      expect(await app.read("verdict")).toBe("approachable");
      await app.go("Learn");
      await expect(page.getByRole("heading", { name: "What this course is about" })).toBeVisible();
    });
  }
});

test.describe("in a sandboxed frame", () => {
  const ADVICE = "allow-scripts allow-same-origin allow-downloads allow-modals";

  async function embed(page, start, sandbox, address) {
    const html = `<iframe width="1300" height="740" sandbox="${sandbox}" src="${address}"></iframe>`;
    const host = await start((_, response) => response.writeHead(200, HTML).end(html));
    await page.goto(host.origin);
    return page.frames()[1];
  }

  // Playwright blocks service workers with a script that throws in a frame without an origin.
  test.use({ serviceWorkers: "allow" });

  test("without allow-same-origin, it runs if its host lets any origin read it", async ({ app, page, start }) => {
    const host = await start(withHeaders(() => ({ "Access-Control-Allow-Origin": "*" })));
    const frame = await embed(page, start, "allow-scripts", `${host.origin}/#${APPROACHABLE}`);
    await expectEveryKindOfModuleToRun(app.on(frame));
  });

  for (const [sandbox, cause] of [
    ["allow-scripts", "sandbox without allow-same-origin"],
    ["allow-same-origin", "needs JavaScript"],
  ]) {
    test(`with ${sandbox} alone, it says what the sandbox lacks`, async ({ page, start }) => {
      const frame = await embed(page, start, sandbox, process.env.SITE);
      await expect(frame.locator("[role=alert]")).toBeVisible();
      const message = await frame.locator("[role=alert]").textContent();
      expect(message).toContain(cause);
      expect(message).toContain(ADVICE);
    });
  }

  test("where it is refused all its files, as in WebKit, it still names the tokens", async ({ page, start }) => {
    const host = await start(withHeaders(() => ({ "Content-Security-Policy": "default-src 'none'" })));
    const frame = await embed(page, start, "allow-scripts", host.origin);
    expect(await frame.locator("main").innerText()).toContain(ADVICE);
  });

  test("with the tokens that it advises, it solves and exports", async ({ app, page, start }) => {
    const framed = app.on(await embed(page, start, ADVICE, `${process.env.SITE}#game=4,1;1,2&round=0`));
    await framed.settle();
    await framed.expectValue(7 / 4, 1e-5);
    const { state } = JSON.parse(await app.download(() => framed.menu("Export", "Save all work")));
    expect(state.game).toBe("4,1;1,2");
  });
});
