// Usage: serve.js FOLDER PORT
import { serve } from "./static-server.js";

const [folder, port] = process.argv.slice(2);
try {
  // The course comes straight from its source, so that a reload shows an edit.
  const { origin } = await serve({ "/course/": "static/course", "/": folder }, Number(port));
  console.log(`Serving ${origin}/ (Ctrl-C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}: ${error}. Give another port as an argument.`);
  process.exitCode = 1;
}
