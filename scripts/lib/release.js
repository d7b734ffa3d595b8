// `name` prints a hash of the sources. `seal` gives dist/ its content security policy and its offline cache's list.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** @param {string} root @returns {string[]} */
function filesIn(root) {
  if (statSync(root).isFile()) return [root];
  return readdirSync(root)
    .sort()
    .flatMap((name) => filesIn(path.posix.join(root, name)));
}

/** @param {string} file @param {string} placeholder @param {string} text */
function fill(file, placeholder, text) {
  const content = readFileSync(file, "utf8");
  if (!content.includes(placeholder)) throw new Error(`${file} lacks ${placeholder}`);
  writeFileSync(file, content.replace(placeholder, text));
}

if (process.argv[2] === "name") {
  const hash = createHash("sha256");
  for (const file of ["src", "static", "index.html", "Cargo.toml", "Cargo.lock", "Trunk.toml"].flatMap(filesIn)) {
    hash.update(file).update(readFileSync(file));
  }
  console.log(hash.digest("hex").slice(0, 16));
} else {
  // Trunk's development server injects an inline script, so the policy cannot stand in index.html itself.
  const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
  const offline = `<meta name="offline-release" content="${process.env.BLACKWELL_RELEASE}">`;
  fill("dist/index.html", '<meta name="offline-release" content="">', policy + offline);
  const files = filesIn("dist").map((file) => file.slice("dist/".length));
  const release = { name: process.env.BLACKWELL_RELEASE, files: files.filter((file) => file !== "offline.js") };
  fill("dist/offline.js", '{ name: "", files: [""] }', JSON.stringify(release));
}
