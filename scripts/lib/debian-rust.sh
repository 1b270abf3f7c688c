# For Debian 12 machines that cannot download Rust's wasm target: switches to Debian's own Rust, unpacked in the
# cache, which can build the wasm standard library from source. Sourced by for_wasm, in a subshell.
prefix=$CACHE/debian-toolchain
if [ ! -e "$prefix/unpacked" ]; then
  install_packages libllvm22 lld-22 libgit2-1.5 libssh2-1
  mkdir -p "$prefix"
  (
    cd "$prefix"
    apt-get download -qq rustc-web cargo-web rust-web-clippy rust-web-src libstd-rust-web-dev libstd-rust-web-1.96
    for package in ./*.deb; do dpkg -x "$package" .; done
    touch unpacked
  ) >&2
fi
export PATH=$prefix/usr/bin:$PATH
export LD_LIBRARY_PATH=$prefix/usr/lib:$prefix/usr/lib/$(uname -m)-linux-gnu
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/debian
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
# The standard library's own dependencies must be here before Trunk takes cargo offline.
cargo fetch --locked --quiet --target $TARGET
