import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".md": "text/markdown; charset=utf-8",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** @typedef {(file: string, bytes: number) => void} Count */

/**
 * Answers requests with the files of folders, and with validators.
 * @param {Record<string, string>} folders The folder for each path prefix, such as `{ "/site/": "dist" }`.
 *   The first prefix that matches is used.
 * @param {Count} [count] With this, files are gzipped, and each that is sent is told.
 * @returns {import("node:http").RequestListener}
 */
export function staticFiles(folders, count) {
  return async (request, response) => {
    try {
      const wanted = path.posix.normalize(decodeURIComponent(new URL(request.url ?? "", "http://host").pathname));
      const prefix = Object.keys(folders).find((start) => wanted.startsWith(start));
      if (prefix === undefined || wanted.includes("\\")) throw new Error("outside the site");
      const file = path.join(folders[prefix], wanted.slice(prefix.length), wanted.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      const type = TYPES[path.extname(file)] ?? "application/octet-stream";
      const tag = `"${createHash("sha1").update(body).digest("hex")}"`;
      const headers = { "Content-Type": type, "Cache-Control": "no-cache", ETag: tag };
      if (request.headers["if-none-match"] === tag) {
        response.writeHead(304, headers).end();
      } else if (count) {
        const packed = gzipSync(body);
        count(path.relative(folders[prefix], file), packed.length);
        response.writeHead(200, { ...headers, "Content-Encoding": "gzip" }).end(packed);
      } else {
        response.writeHead(200, headers).end(body);
      }
    } catch {
      response.writeHead(404).end("Not found");
    }
  };
}

/**
 * Starts a server on 127.0.0.1.
 * @param {import("node:http").RequestListener} answer @param {number} port 0 takes any free one.
 * @returns {Promise<{ origin: string, close: () => void }>}
 */
export async function listen(answer, port) {
  const server = createServer(answer);
  await new Promise((listening, failed) =>
    server.once("error", failed).listen(port, "127.0.0.1", () => listening(null)),
  );
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { origin: `http://127.0.0.1:${address.port}`, close: () => server.close().closeAllConnections() };
}

/** @param {Record<string, string>} folders @param {number} port @param {Count} [count] */
export const serve = (folders, port, count) => listen(staticFiles(folders, count), port);
