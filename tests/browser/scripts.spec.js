// The scripts that build the site. These tests need no browser.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";

/** Copies files and folders of the project into the test's own folder, and gives that folder. */
function copyOf(paths) {
  const folder = test.info().outputPath("checkout");
  const filter = (file) => path.basename(file) !== "target";
  for (const from of paths) cpSync(from, path.join(folder, from), { recursive: true, filter });
  return folder;
}

test("a release's name changes with all that it is built from, and with nothing else", () => {
  const manifests = ["Cargo.lock", "Cargo.toml", "package-lock.json", "package.json"];
  const cwd = copyOf([...manifests, ".cargo", "README.md", "index.html", "scripts", "src", "static"]);
  const name = (compiler = "rustc 1") =>
    execFileSync(process.execPath, ["scripts/lib/release.js", "name", compiler], { cwd, encoding: "utf8" });
  const changesName = (file) => {
    const before = name();
    appendFileSync(path.join(cwd, file), "\n");
    return name() !== before;
  };
  const inputs = [
    ...manifests,
    ...[".cargo/config.toml", "index.html", "src/lib.rs", "static/offline.js", "static/styles/theme.css"],
    ...["scripts/build", "scripts/lib/release.js", "scripts/lib/toolchain.sh"],
    ...["scripts/pack/Cargo.lock", "scripts/pack/Cargo.toml", "scripts/pack/src/main.rs"],
  ];
  expect(inputs.filter((file) => !changesName(file))).toEqual([]);
  expect(["README.md", "scripts/benchmark/main.js"].filter(changesName)).toEqual([]);
  expect(name("rustc 2")).not.toBe(name("rustc 1"));
});

test("Rust's wasm32 target is found under a path with backslashes", () => {
  const libraries = test.info().outputPath(String.raw`Users\ada lovelace\rustlib`);
  const script = 'source scripts/lib/toolchain.sh; rustc() { printf "%s\\n" "$LIBRARIES"; }; has_wasm_target';
  const status = () => spawnSync("bash", ["-c", script], { env: { ...process.env, LIBRARIES: libraries } }).status;
  mkdirSync(libraries, { recursive: true });
  expect(status()).toBe(1);
  writeFileSync(path.join(libraries, "libcore-0.rlib"), "");
  expect(status()).toBe(0);
});

test("a checkout with Windows' line endings leaves scripts and samples as they are", () => {
  test.skip(spawnSync("git", ["--version"]).error !== undefined, "needs Git");
  const cwd = copyOf([".gitattributes", "scripts/build", "tests/samples/bluff.efg", "tests/stored/links-v1.txt"]);
  writeFileSync(path.join(cwd, "tests/samples/windows.csv"), "1,2\r\n3,4\r\n");
  // Inside a Git hook, variables such as GIT_DIR would lead these commands to the project's own repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const git = (...words) => execFileSync("git", ["-c", "core.autocrlf=true", ...words], { cwd, env, stdio: "pipe" });
  git("init");
  git("add", ".");
  git("checkout-index", "--all", "--prefix=windows/");
  const read = (file) => readFileSync(path.join(cwd, file), "latin1");
  const files = ["scripts/build", "tests/samples/bluff.efg", "tests/samples/windows.csv", "tests/stored/links-v1.txt"];
  for (const file of files) expect(read(`windows/${file}`), file).toBe(read(file));
});
