import { existsSync } from "node:fs";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const ON_A_MAC = ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

/** The browser that BLACKWELL_CHROMIUM names, by its path or as a command, or else the first that is installed. */
function find() {
  const named = process.env.BLACKWELL_CHROMIUM;
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = (named ? [named] : NAMES).flatMap((name) => folders.map((folder) => path.resolve(folder, name)));
  const found = [...onPath, ...(named ? [path.resolve(named)] : ON_A_MAC)].find((file) => existsSync(file));
  if (!found) throw new Error(`${named ?? "Chromium"} was not found. Install it, or set BLACKWELL_CHROMIUM to it.`);
  return found;
}

/** How tests and benchmarks start the system's Chromium, with none of its own traffic. */
export const CHROMIUM = {
  executablePath: find(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};
