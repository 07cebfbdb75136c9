//! Rebuilds the crate when a file joins a folder that is compiled into it.

fn main() {
    println!("cargo:rerun-if-changed=messages");
}
