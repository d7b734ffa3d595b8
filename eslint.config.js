import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["src/**", "static/start.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["static/start-worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.worker, wasm_bindgen: "readonly" } },
  },
  { files: ["static/offline.js"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
  // These run in Node, and hand some of their functions to a browser.
  {
    files: ["scripts/**", "tests/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser, wasm_bindgen: "readonly" } },
  },
];
