//! Hands libFuzzer's inputs to the reader that `PLIMSOLL_READER` names.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    static READER: std::sync::LazyLock<String> =
        std::sync::LazyLock::new(|| std::env::var("PLIMSOLL_READER").unwrap_or_default());
    plimsoll::fuzz::read(&READER, bytes);
});

#[cfg(not(fuzzing))]
fn main() {
    eprintln!("Run scripts/fuzz, which builds this with coverage.");
}
