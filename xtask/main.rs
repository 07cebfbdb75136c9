//! Writes the JavaScript glue and TypeScript types for a compiled wasm module.
//!
//! Calling wasm-bindgen as a library lets Cargo.lock keep it at the version that the crate links.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, target, out_dir, out_name] = arguments.as_slice() else {
        bail!("usage: xtask MODULE.wasm TARGET OUT_DIR OUT_NAME");
    };
    if target != "web" {
        bail!("the page can only load the \"web\" target, not \"{target}\"");
    }
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .out_name(out_name)
        .typescript(true)
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate(out_dir)
}
