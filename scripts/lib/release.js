// The steps of scripts/build that need no compiler. `name` prints a hash of the sources, and `workers` the workers
// that need no more than the feature `worker`. `assemble` adds the page, its files and the offline cache to dist/.
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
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

/** @param {string} content @param {string} placeholder @param {string} text */
function filled(content, placeholder, text) {
  if (!content.includes(placeholder)) throw new Error(`there is no ${placeholder} to fill in`);
  return content.replace(placeholder, text);
}

const TRUNK_LINK = /\s*<link data-trunk ([^>]*)>/g;
const source = readFileSync("index.html", "utf8");

/** The attributes of each of index.html's links for Trunk. @type {Record<string, string>[]} */
const links = [...source.matchAll(TRUNK_LINK)].map(([, attributes]) =>
  Object.fromEntries([...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value])),
);

/** @param {string} relation */
const linked = (relation) => links.filter((link) => link.rel === relation).map((link) => link.href);

function nameOfRelease() {
  const hash = createHash("sha256");
  const sources = [
    "src",
    "static",
    "index.html",
    "Cargo.toml",
    "Cargo.lock",
    "scripts/build",
    "scripts/pack/Cargo.lock",
  ];
  for (const file of sources.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}

/** @param {string} name */
function assemble(name) {
  const app = `app-${name}`;
  for (const file of linked("copy-file")) copyFileSync(file, `dist/${path.basename(file)}`);
  const styles = linked("css").map((file) => readFileSync(file, "utf8"));
  writeFileSync(`dist/${app}/styles.css`, styles.join("\n"));

  const head = [
    // Trunk's development server injects an inline script, so the policy cannot stand in index.html itself.
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    `<meta name="offline-release" content="${name}">`,
    `<link rel="stylesheet" href="${app}/styles.css">`,
    `<script defer src="start.js" data-js="${app}/app.js" data-wasm="${app}/app_bg.wasm"></script>`,
    `<link rel="modulepreload" href="${app}/app.js">`,
    `<link rel="preload" href="${app}/app_bg.wasm" as="fetch" type="application/wasm" crossorigin>`,
  ];
  const page = source.replace(TRUNK_LINK, "").replace(/\s*<!--.*-->/g, "");
  writeFileSync("dist/index.html", filled(page, '<meta name="offline-release" content="">', head.join("\n    ")));

  const files = filesIn("dist").map((file) => file.slice("dist/".length));
  const release = JSON.stringify({ name, files: files.filter((file) => file !== "offline.js") });
  const offline = readFileSync("static/offline.js", "utf8");
  writeFileSync("dist/offline.js", filled(offline, '{ name: "", files: [""] }', release));
}

if (process.argv[2] === "name") {
  console.log(nameOfRelease());
} else if (process.argv[2] === "workers") {
  const plain = links.filter((link) => link["data-cargo-features"] === "worker");
  console.log(plain.map((link) => link["data-bin"]).join(" "));
} else {
  assemble(process.env.BLACKWELL_RELEASE ?? "");
}
