//! `pack page FILE FOLDER` splits the page's module, and writes its parts and their JavaScript to the folder.
//! `pack worker FILE FOLDER` writes a worker's module and its script.

use std::error::Error;
use std::path::Path;
use wasm_bindgen_cli_support::Bindgen;

type Outcome = Result<(), Box<dyn Error>>;

fn page(file: &Path, folder: &Path) -> Outcome {
    let whole = std::fs::read(file)?;
    let first_part = folder.join("app.wasm");
    let mut options = wasm_split_cli_support::Options::new(&whole);
    options.output_dir = folder;
    options.main_out_path = &first_part;
    options.main_module = "./app.js";
    // GitHub Pages may hide a file whose name starts with an underscore, as the usual one does.
    options.link_name = "./parts.js";
    wasm_split_cli_support::transform(options)?;

    // The later parts import the memory and the table, which the linker exported.
    Bindgen::new().input_path(&first_part).web(true)?.keep_lld_exports(true).generate(folder)?;
    Ok(std::fs::remove_file(first_part)?)
}

fn worker(file: &Path, folder: &Path) -> Outcome {
    Ok(Bindgen::new().input_path(file).no_modules(true)?.generate(folder)?)
}

fn main() -> Outcome {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [kind, file, folder] if kind == "page" => page(file.as_ref(), folder.as_ref()),
        [kind, file, folder] if kind == "worker" => worker(file.as_ref(), folder.as_ref()),
        _ => Err("usage: pack page|worker FILE FOLDER".into()),
    }
}
