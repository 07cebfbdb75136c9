# shellcheck shell=bash
# Finds the tools that the scripts need, and installs those that are missing. Source it from the top of the checkout.

WASM=wasm32-unknown-unknown

apt_install() {
  if ! command -v apt-get >/dev/null; then
    echo "Please install these, or your system's equivalents, and try again: $*" >&2
    exit 1
  fi
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing $*" >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

need_node_modules() {
  command -v npm >/dev/null || apt_install nodejs npm
  cmp -s package-lock.json node_modules/.installed-lock && return
  npm ci --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock
}

has_chromium() {
  [ -n "${CHROMIUM:-}" ] || command -v chromium >/dev/null
}

need_chromium() {
  has_chromium || apt_install chromium fonts-noto-core
}

# The headless shell is optional. It runs most of the tests in two thirds of the time.
need_test_browsers() {
  local missing=()
  has_chromium || missing+=(chromium chromium-headless-shell fonts-noto-core)
  [ -n "${FIREFOX:-}" ] || command -v firefox-esr >/dev/null || command -v firefox >/dev/null || missing+=(firefox-esr)
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

need_python_venv() {
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
}

need_cargo() {
  command -v cargo >/dev/null || apt_install rustc-web cargo-web rustfmt-web rust-web-clippy gcc libc6-dev lld
}

has_wasm_target() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ]
}

has_debian_rust() {
  [ -x /usr/bin/cargo ] && [ -x /usr/bin/rustc ] && [ -d /usr/lib/rustlib/src/rust/library ]
}

need_wasm_toolchain() {
  need_cargo
  if has_wasm_target || has_debian_rust; then return; fi
  # rustup hangs when it cannot reach its server.
  if command -v rustup >/dev/null && timeout 20 rustup target add "$WASM"; then return; fi
  apt_install rustc-web cargo-web rust-web-src
}

need_wasm_clippy() {
  need_wasm_toolchain
  has_wasm_target || [ -x /usr/bin/cargo-clippy ] || apt_install rust-web-clippy
}

# Runs a cargo command for the wasm target. Without a ready-made target, Debian's Rust compiles the standard library.
wasm_cargo() {
  local command=$1 linker
  shift
  local common=(--locked --lib --target "$WASM" --target-dir target/wasm)
  local -x CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=+simd128"
  if has_wasm_target; then
    cargo "$command" "${common[@]}" "$@"
    return
  fi
  linker=$(find "$(rustc --print sysroot)/lib/rustlib" -name rust-lld -print -quit)
  local cargo=(/usr/bin/cargo "$command")
  [ "$command" != clippy ] || cargo=(/usr/bin/cargo-clippy clippy)
  PATH=/usr/bin:$PATH CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=${linker:-wasm-ld} \
    "${cargo[@]}" -Zbuild-std=std,panic_abort "${common[@]}" "$@"
}
