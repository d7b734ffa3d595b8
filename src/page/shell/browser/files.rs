//! Bindings to `files.js`, which saves files and writes to the clipboard.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/page/shell/browser/files.js")]
extern "C" {
    #[wasm_bindgen(js_name = saveText)]
    pub(crate) fn save_text(name: &str, text: &str);
    #[wasm_bindgen(js_name = saveSvg)]
    pub(crate) async fn save_svg(name: &str, svg: &str);
    #[wasm_bindgen(catch, js_name = savePng)]
    pub(crate) async fn save_png(name: &str, svg: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = copyText)]
    pub(crate) async fn copy_text(text: &str) -> Result<JsValue, JsValue>;
}
