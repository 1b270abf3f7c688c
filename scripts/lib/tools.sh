# Sourced by the scripts. Each need_* function installs what is missing and skips what is there.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

TRUNK_VERSION=0.21.14
GECKODRIVER_VERSION=0.37.1
BINDGEN_VERSION=$(sed -n 's/^wasm-bindgen = "=\(.*\)"/\1/p' Cargo.toml)
TARGET=wasm32-unknown-unknown
CACHE=${JIBAN_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/jiban}

# Each step says how long the whole command has been running.
export JIBAN_STARTED=${JIBAN_STARTED:-$(date +%s)}
step() {
  local elapsed=$(($(date +%s) - JIBAN_STARTED))
  printf '\n==> [%d:%02d] %s\n' $((elapsed / 60)) $((elapsed % 60)) "$*" >&2
}
fail() { printf '\nerror: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }
can_install_packages() { has apt-get && [ "$(id -u)" = 0 ]; }

install_packages() {
  step "Installing $*"
  apt-get update -qq >&2
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

need_node() {
  has node && has npm || fail "Node 20.19 or later is needed. Install it from https://nodejs.org."
  node -e 'const [a, b] = process.versions.node.split(".").map(Number); process.exit(a > 20 || (a === 20 && b >= 19) ? 0 : 1)' ||
    fail "Node 20.19 or later is needed, and this is $(node --version)."
  # When npm itself runs the build, as it does to install from git, it has just fetched them.
  if [ "${npm_lifecycle_event:-}" != prepare ] && ! cmp -s package-lock.json node_modules/.installed-lock; then
    step "Installing the npm packages"
    npm ci --ignore-scripts
    cp package-lock.json node_modules/.installed-lock
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

# need_crate CRATE VERSION PROGRAM
need_crate() {
  local root=$CACHE/$3-$2
  if [ ! -x "$root/bin/$3" ]; then
    step "Compiling $1 $2 into $root (once)"
    # Unoptimised, these tools compile several times sooner and still run in seconds.
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off cargo install --locked --root "$root" --bin "$3" "$1@$2" ||
      fail "$1 did not compile. Check the network, and that Rust is up to date (rustup update)."
  fi
  PATH=$root/bin:$PATH
}

# need_program NAME VERSION
# For a crate that conda-forge has built, which saves minutes where micromamba is at hand.
need_program() {
  local root=$CACHE/$1-$2
  if [ ! -x "$root/bin/$1" ] && has micromamba; then
    step "Fetching $1 $2 from conda-forge into $root (once)"
    micromamba create --yes --quiet --prefix "$root" --override-channels --channel conda-forge "$1=$2" >&2 &&
      "$root/bin/$1" --version >&2 || rm -rf "$root"
  fi
  need_crate "$1" "$2" "$1"
}

need_wasm_target() {
  [ -n "${JIBAN_DEBIAN_RUST:-}" ] || [ -d "$(rustc --print sysroot)/lib/rustlib/$TARGET" ] || {
    step "Adding Rust's $TARGET target"
    rustup target add $TARGET || fail "Run 'rustup target add $TARGET' when the network allows, then try again."
  }
}

need_build_tools() {
  has cargo || fail "Rust is needed. Install it from https://rustup.rs and open a new terminal."
  cc --version >/dev/null 2>&1 ||
    fail "Rust needs a C linker. On macOS run 'xcode-select --install'; on Debian or Ubuntu install build-essential."
  [ -x "$CACHE/trunk-$TRUNK_VERSION/bin/trunk" ] ||
    step "A first run has four long steps: npm packages, wasm-bindgen, Trunk and Jiban. On two cores, allow 7 to 14 minutes."
  need_node
  need_wasm_target
  need_crate wasm-bindgen-cli "$BINDGEN_VERSION" wasm-bindgen
  need_program trunk $TRUNK_VERSION
  # Trunk runs offline, which makes cargo offline too.
  cargo fetch --locked --quiet
  mkdir -p www/generated
}

need_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 || rustup component add rustfmt clippy ||
    fail "Run 'rustup component add rustfmt clippy' when the network allows, then try again."
}

need_chromium() {
  local candidate
  if can_install_packages && [ -z "${CHROMIUM:-}" ] && ! { has chromium && dpkg -s fonts-noto-cjk fonts-noto-core >/dev/null 2>&1; }; then
    install_packages chromium fonts-noto-cjk fonts-noto-core
  fi
  for candidate in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" "/Applications/Chromium.app/Contents/MacOS/Chromium"; do
    if has "$candidate"; then
      CHROMIUM=$(command -v "$candidate")
      export CHROMIUM
      return
    fi
  done
  fail "Chromium or Chrome is needed, and installing it takes an administrator. On Debian: sudo apt-get install chromium fonts-noto-cjk. On macOS: brew install --cask google-chrome. Or set CHROMIUM to the browser's path."
}

need_webkit() {
  [ "$(uname)" = Linux ] || return 0
  has WebKitWebDriver && has xvfb-run && has xauth && return
  can_install_packages || fail "WebKit's driver is needed. On Debian or Ubuntu: sudo apt-get install webkit2gtk-driver xvfb xauth."
  install_packages webkit2gtk-driver xvfb xauth
}

need_firefox() {
  [ "$(uname)" = Linux ] || return 0
  if [ -z "${FIREFOX:-}" ] && ! has firefox-esr; then
    can_install_packages || fail "Firefox is needed. On Debian: sudo apt-get install firefox-esr. Or set FIREFOX to the browser's path."
    install_packages firefox-esr
  fi
  FIREFOX=${FIREFOX:-$(command -v firefox-esr)}
  export FIREFOX
  need_program geckodriver $GECKODRIVER_VERSION
}

# The independent readers of the exported workbooks and drawings.
need_export_readers() {
  export EZDXF_PYTHON=${EZDXF_PYTHON:-/usr/bin/python3}
  has soffice && "$EZDXF_PYTHON" -c "import ezdxf" 2>/dev/null && return
  can_install_packages ||
    fail "LibreOffice and ezdxf are needed. On Debian or Ubuntu: sudo apt-get install libreoffice-calc-nogui python3-ezdxf. Elsewhere, put soffice on the PATH and set EZDXF_PYTHON to a Python that has ezdxf."
  install_packages libreoffice-calc-nogui python3-ezdxf
}

# For the example of an author's own manual.
need_mkdocs() {
  has mkdocs && return
  can_install_packages || fail "MkDocs is needed. On Debian or Ubuntu: sudo apt-get install mkdocs. On macOS: brew install mkdocs."
  install_packages mkdocs
}

# Runs a command that compiles for wasm.
for_wasm() (
  if [ -n "${JIBAN_DEBIAN_RUST:-}" ]; then . scripts/lib/debian-rust.sh; fi
  "$@"
)

check_formatting() {
  step "Formatting"
  cargo fmt --check
  rustfmt --check --edition 2024 fuzz/parsers.rs
  prettier --check --log-level warn www scripts tests ./*.js
}
