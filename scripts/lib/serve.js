// Usage: serve.js FOLDER PORT PREFIX
import { serve } from "./static-server.js";

const [folder, port, prefix] = process.argv.slice(2);
try {
  const { origin } = await serve({ [prefix]: folder }, Number(port));
  console.log(`Serving ${origin}${prefix} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}: ${error}. Give another port as an argument.`);
  process.exitCode = 1;
}
