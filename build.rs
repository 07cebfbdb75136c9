//! Joins the files in `messages/` into one text, which the page can index sooner than it could parse them.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo:rerun-if-changed=messages");
    let mut paths: Vec<_> =
        fs::read_dir("messages")?.map(|entry| entry.map(|it| it.path())).collect::<Result<_, _>>()?;
    paths.sort();
    let mut joined = String::new();
    for path in paths {
        let messages: BTreeMap<String, [String; 2]> =
            serde_json::from_slice(&fs::read(&path)?).map_err(|error| format!("{}: {error}", path.display()))?;
        joined.extend(messages.iter().map(|(key, [english, arabic])| format!("{key}\0{english}\0{arabic}\0")));
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("messages"), joined)?)
}
