/** How tests and benchmarks start the system's Chromium, with none of its own traffic. */
export const CHROMIUM = {
  executablePath: process.env.BLACKWELL_CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};
