// Usage: serve.js FOLDER PORT
import { serve } from "./static-server.js";

const [folder, port] = process.argv.slice(2);
try {
  const { origin } = await serve({ "/": folder }, Number(port));
  console.log(`Serving ${origin}/ (Ctrl-C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}: ${error}. Give another port as an argument.`);
  process.exitCode = 1;
}
