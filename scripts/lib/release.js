// The steps of scripts/build that need no compiler.
//   name [TEXT…]  prints a hash of all that the site is built from. The texts describe the compiler.
//   workers       prints the names of the workers.
//   assemble      adds the page, its files and the offline cache to dist/.
import { createHash } from "node:crypto";
import { copyFileSync, cpSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "connect-src 'self'",
  // A sandboxed frame can start a worker only from a blob: see src/page/run/channel.js.
  "worker-src 'self' blob:",
  // A lesson carries its pictures as data, and an exported figure its fonts.
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/**
 * The style sheet hides this paragraph, so it shows only where the page gets none of its files, start.js included.
 * That happens in WebKit's sandboxed frames, where the policy's 'self' matches no address.
 */
const WITHOUT_FILES = `<p class="unbuilt">
          This page could not load its own files. If it is in a sandboxed frame, put
          “allow-scripts allow-same-origin allow-downloads allow-modals” in the frame's sandbox attribute.
          Otherwise check the connection, and that the address ends in “/” or “index.html”.
        </p>`;

/** Browsers fetch a release again only if its name changes, so every file that affects the built site is here. */
const INPUTS = [
  ".cargo",
  "Cargo.lock",
  "Cargo.toml",
  "index.html",
  "package-lock.json",
  "package.json",
  "scripts/build",
  "scripts/lib",
  "scripts/pack/Cargo.lock",
  "scripts/pack/Cargo.toml",
  "scripts/pack/src",
  "src",
  "static",
];

/** The course is no part of a release: the page asks the host for it afresh, so a change to it compiles nothing. */
const COURSE = "static/course";

/** The picture that other sites show beside a shared link. The page itself never loads it. */
const PREVIEW = "preview.png";

/** Most sites that show a preview need its address in full, which is known only if BLACKWELL_SITE_URL gives the site's. */
function addressOfPreview() {
  const site = process.env.BLACKWELL_SITE_URL;
  return site ? new URL(PREVIEW, site.replace(/\/?$/, "/")).href : PREVIEW;
}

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
  return content.replaceAll(placeholder, text);
}

const TRUNK_LINK = /\s*<link data-trunk ([^>]*)>/g;
const source = readFileSync("index.html", "utf8");

/** The attributes of each of index.html's links for Trunk. @type {Record<string, string>[]} */
const links = [...source.matchAll(TRUNK_LINK)].map(([, attributes]) =>
  Object.fromEntries([...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value])),
);

/** @param {string} relation */
const linked = (relation) => links.filter((link) => link.rel === relation).map((link) => link.href);

/** @param {string[]} compiler */
function nameOfRelease(compiler) {
  const hash = createHash("sha256").update(JSON.stringify(compiler));
  for (const file of INPUTS.flatMap(filesIn)) {
    if (file.startsWith(`${COURSE}/`)) continue;
    const content = readFileSync(file);
    hash.update(`${file} ${content.length} `).update(content);
  }
  return hash.digest("hex").slice(0, 16);
}

/**
 * Browsers compile a module as it arrives only if its type is application/wasm. The loaders that wasm-bindgen writes
 * have a fallback for other types. The splitter's loader has none, so it is made to state the type itself.
 * @param {string} loader
 */
function acceptAnyType(loader) {
  const retyped = 'new Response((await src).body, { headers: { "Content-Type": "application/wasm" } })';
  const script = readFileSync(loader, "utf8");
  writeFileSync(loader, filled(script, "instantiateStreaming(src,", `instantiateStreaming(${retyped},`));
}

/** @param {string} name */
function assemble(name) {
  const app = `app-${name}`;
  for (const file of linked("copy-file")) copyFileSync(file, `dist/${path.basename(file)}`);
  const styles = linked("css").map((file) => readFileSync(file, "utf8"));
  writeFileSync(`dist/${app}/styles.css`, styles.join("\n"));
  // The style sheet looks for the fonts beside itself.
  cpSync("static/fonts", `dist/${app}/fonts`, { recursive: true });
  cpSync(COURSE, "dist/course", { recursive: true });
  acceptAnyType(`dist/${app}/parts.js`);

  const head = [
    // Trunk's development server injects an inline script, so the policy cannot stand in index.html itself.
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    `<meta name="offline-release" content="${name}">`,
    `<link rel="stylesheet" href="${app}/styles.css">`,
    // The query keeps another release's copy out of the HTTP cache.
    `<script defer src="start.js?release=${name}" data-js="${app}/app.js" data-wasm="${app}/app_bg.wasm"></script>`,
    `<link rel="modulepreload" href="${app}/app.js">`,
    `<link rel="preload" href="${app}/app_bg.wasm" as="fetch" type="application/wasm" crossorigin>`,
  ];
  const page = source
    .replace(TRUNK_LINK, "")
    .replace(/\s*<!--.*-->/g, "")
    .replace(/<p class="unbuilt">.*<\/p>/, WITHOUT_FILES)
    .replace(`content="${PREVIEW}"`, `content="${addressOfPreview()}"`);
  writeFileSync("dist/index.html", filled(page, '<meta name="offline-release" content="">', head.join("\n    ")));

  const files = filesIn("dist").map((file) => file.slice("dist/".length));
  const release = JSON.stringify({ name, files: files.filter((file) => !["offline.js", PREVIEW].includes(file)) });
  const offline = readFileSync("static/offline.js", "utf8");
  writeFileSync("dist/offline.js", filled(offline, '{ name: "", files: [""] }', release));
}

if (process.argv[2] === "name") {
  console.log(nameOfRelease(process.argv.slice(3)));
} else if (process.argv[2] === "workers") {
  const workers = links.filter((link) => link["data-type"] === "worker");
  console.log(workers.map((link) => link["data-bin"]).join(" "));
} else {
  assemble(process.env.BLACKWELL_RELEASE ?? "");
}
