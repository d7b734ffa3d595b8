// Unpacks the release archive outside the checkout, and serves it under a sub-path.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { serve } from "../../scripts/lib/static-server.js";

export default async function setUp() {
  const folder = mkdtempSync(`${tmpdir()}/blackwell-site-`);
  execFileSync("tar", ["-xzf", "blackwell-site.tar.gz", "-C", folder]);
  const server = await serve({ "/course/blackwell/": folder }, 0);
  process.env.SITE_FOLDER = folder;
  process.env.SITE = `${server.origin}/course/blackwell/`;
  return () => {
    server.close();
    rmSync(folder, { recursive: true });
  };
}
