# shellcheck shell=bash
# Sourced by the scripts. Each `need_…` installs what is missing into a cache outside the checkout, and puts it on PATH.

WASM_TARGET=wasm32-unknown-unknown
NODE_VERSION=22.20.0
TRUNK_VERSION=0.21.14
TOOLS="${XDG_CACHE_HOME:-$HOME/.cache}/blackwell"

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
mkdir -p "$TOOLS"
PATH="$PATH:$HOME/.cargo/bin"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }
# Whether a pattern matched a file. `compgen -G` would take the backslashes of a Windows path for escapes.
matched() { [[ -e $1 ]]; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }

# Installs Debian packages. The first argument says what to do on other systems.
apt_install() {
    local advice=$1 as_root=(env DEBIAN_FRONTEND=noninteractive)
    shift
    have apt-get || fail "$advice"
    dpkg -s "$@" >/dev/null 2>&1 && return
    [[ $(id -u) == 0 ]] || as_root=(sudo "${as_root[@]}")
    say "Installing the Debian packages $*"
    "${as_root[@]}" apt-get update -qq >&2
    # --no-remove: stop rather than take away a package that conflicts, such as Debian's own rustc.
    "${as_root[@]}" apt-get install -y -qq --no-remove --no-install-recommends "$@" >&2 || fail "$advice"
}

has_wasm_target() {
    have rustc && matched "$(rustc --print target-libdir --target $WASM_TARGET)"/libcore-*
}

# Debian has a current compiler and the standard library's source, but no wasm32 build of it. This makes one.
use_debian_rust() {
    apt_install "install Rust from https://rustup.rs, then run this again" \
        rustc-web cargo-web rust-web-src rust-web-clippy rust-web-llvm lld-22 gcc libc6-dev
    local sysroot libraries scratch tool
    sysroot="$TOOLS/rust-$(/usr/bin/rustc --version | cut -d' ' -f2)"
    if [[ ! -e $sysroot/ready ]]; then
        say "Building Rust's standard library for $WASM_TARGET (once, about a minute)"
        scratch=$(mktemp -d)
        (
            cd "$scratch"
            export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes"
            /usr/bin/cargo init --quiet --lib --vcs none --name placeholder
            /usr/bin/cargo build --quiet --release --target $WASM_TARGET --target-dir out \
                -Zbuild-std=std,panic_abort,test
        )
        libraries="$sysroot/lib/rustlib/$WASM_TARGET/lib"
        mkdir -p "$libraries" "$sysroot/bin"
        find "$scratch/out/$WASM_TARGET/release/deps" -name 'lib*.r*' ! -name 'libplaceholder*' \
            -exec cp {} "$libraries" \;
        rm -rf "$scratch"
        ln -sfn "/usr/lib/rustlib/$(/usr/bin/rustc --print host-tuple)" "$sysroot/lib/rustlib/"
        for tool in rustc rustdoc; do
            printf '#!/bin/sh\nexec /usr/bin/%s --sysroot "%s" "$@"\n' "$tool" "$sysroot" >"$sysroot/bin/$tool"
        done
        # Left to itself, cargo would find rustup's clippy, which belongs to another compiler.
        cat >"$sysroot/bin/cargo" <<WRAPPER
#!/bin/sh
export SYSROOT="$sysroot"
case "\${1:-}" in clippy) exec /usr/bin/cargo-clippy "\$@" ;; *) exec /usr/bin/cargo "\$@" ;; esac
WRAPPER
        chmod +x "$sysroot"/bin/*
        touch "$sysroot/ready"
    fi
    PATH="$sysroot/bin:$PATH"
}

need_rust() {
    has_wasm_target && return
    if have rustup && ! matched "$TOOLS"/rust-*/ready; then
        say "Adding the $WASM_TARGET target with rustup"
        rustup target add $WASM_TARGET && has_wasm_target && return
    fi
    use_debian_rust
}

need_rust_linters() {
    cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
    { have rustup && rustup component add rustfmt clippy; } || apt_install "install rustfmt and clippy" rustfmt-web
}

# The packer is built on the libraries of wasm-bindgen and wasm-split, which compile far sooner than their tools.
need_packer() {
    [[ -e $TOOLS/pack/debug/pack ]] || say "Building the packer (once, about a minute)"
    cargo build --quiet --locked --manifest-path scripts/pack/Cargo.toml --target-dir "$TOOLS/pack"
    PATH="$TOOLS/pack/debug:$PATH"
}

# The versions that both Playwright and ESLint run on.
has_recent_node() {
    node -e 'const [major, minor] = process.versions.node.split(".").map(Number);
        process.exit(major >= 24 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19) ? 0 : 1)'
}

# An older Node.js, such as Debian 12's, serves only to fetch the pinned one.
need_node() {
    have npm || apt_install "install Node.js 22 or later" nodejs npm
    has_recent_node && return
    local root="$TOOLS/nodejs-$NODE_VERSION"
    if [[ ! -e $root/node_modules/.bin/node ]]; then
        say "Node.js $(node --version) is too old: installing $NODE_VERSION among the tools"
        mkdir -p "$root"
        npm install --prefix "$root" --no-audit --no-fund "node@$NODE_VERSION" >&2 || true
    fi
    PATH="$root/node_modules/.bin:$PATH"
    hash -r
    has_recent_node || fail "install Node.js 22 or later"
}

need_node_tools() {
    need_node
    local root
    root="$TOOLS/node-$(cksum <package-lock.json | cut -d' ' -f1)"
    if [[ ! -e $root/ready ]]; then
        say "Installing the npm tools"
        mkdir -p "$root"
        cp package.json package-lock.json "$root"
        (cd "$root" && npm ci --ignore-scripts --no-audit --no-fund >&2 && touch ready)
    fi
    [[ -d node_modules && ! -L node_modules ]] || ln -sfn "$root/node_modules" node_modules
    PATH="$root/node_modules/.bin:$PATH"
}

need_build_tools() {
    need_node_tools
    need_rust
    need_packer
}

# optimise LEVEL FILE: runs wasm-opt in place. The last two options keep like functions unmerged and side by side,
# which compresses better.
optimise() {
    wasm-opt "$1" "$2" -o "$2" --strip-debug --strip-producers --enable-simd --enable-bulk-memory \
        --enable-nontrapping-float-to-int --enable-sign-ext --enable-reference-types --enable-multivalue \
        --one-caller-inline-max-function-size=10 --reorder-functions-by-name
}

# chromium.js knows where to look, and BLACKWELL_CHROMIUM may name the browser.
need_chromium() {
    node scripts/lib/chromium.js 2>/dev/null && return
    [[ -z ${BLACKWELL_CHROMIUM:-} ]] || fail "BLACKWELL_CHROMIUM names $BLACKWELL_CHROMIUM, which was not found"
    apt_install "install Chromium, or set BLACKWELL_CHROMIUM to it" chromium fonts-dejavu-core
}

# Firefox is optional: without it, its tests are reported as skipped.
want_firefox() {
    have firefox-esr || have firefox || (apt_install "Firefox is not available" firefox-esr) || true
    BLACKWELL_FIREFOX=${BLACKWELL_FIREFOX:-$(command -v firefox-esr || command -v firefox || true)}
    export BLACKWELL_FIREFOX
}

# So is WebKitGTK, which has Safari's engine. It has no headless mode, so it needs a virtual display.
want_webkit() {
    { have WebKitWebDriver && have Xvfb; } || (apt_install "WebKitGTK is not available" webkit2gtk-driver xvfb) || true
    BLACKWELL_WEBKIT_DRIVER=${BLACKWELL_WEBKIT_DRIVER:-$(have Xvfb && command -v WebKitWebDriver || true)}
    export BLACKWELL_WEBKIT_DRIVER
}

# need_python REQUIREMENTS: a virtual environment with the packages in that file.
need_python() {
    local root
    root="$TOOLS/python-$(cksum <"$1" | cut -d' ' -f1)"
    if [[ ! -e $root/ready ]]; then
        say "Installing the Python packages in $1"
        python3 -m venv "$root" 2>/dev/null ||
            { apt_install "install Python 3.11 or later" python3-venv && python3 -m venv "$root"; }
        "$root/bin/pip" install --quiet --requirement "$1"
        touch "$root/ready"
    fi
    PATH="$root/bin:$PATH"
}

# Builds the Python package, and lets the tools' Python import it. It is installed under target/, and not among the
# tools.
need_python_package() {
    need_rust
    need_python python/requirements.txt
    say "Building the Python package"
    rm -rf target/wheels target/python
    maturin build --quiet --locked --release --manifest-path python/Cargo.toml --out target/wheels
    pip install --quiet --no-deps --target target/python target/wheels/*.whl
    export PYTHONPATH="$PWD/target/python"
}

# Trunk comes ready built from conda-forge where there is micromamba, and is otherwise compiled.
need_trunk() {
    need_rust
    local root="$TOOLS/trunk-$TRUNK_VERSION"
    PATH="$PATH:$root/bin"
    if ! have trunk; then
        say "Installing Trunk $TRUNK_VERSION"
        { have micromamba && micromamba create --quiet --yes --prefix "$root" -c conda-forge "trunk=$TRUNK_VERSION"; } ||
            cargo install --quiet --locked --debug --root "$root" "trunk@$TRUNK_VERSION"
    fi
    need_wasm_bindgen
}

# Trunk would download this from GitHub, which not every machine can reach. Its version must be that of the library.
need_wasm_bindgen() {
    local version root
    version=$(sed -n 's/^wasm-bindgen = { version = "=\([0-9.]*\)".*/\1/p' Cargo.toml)
    root="$TOOLS/wasm-bindgen-$version"
    if [[ ! -e $root/bin/wasm-bindgen ]]; then
        say "Building wasm-bindgen $version (once, a few minutes)"
        # Unoptimised, it would add half a minute to each of Trunk's builds.
        CARGO_PROFILE_RELEASE_OPT_LEVEL=1 cargo install --quiet --root "$root" --bin wasm-bindgen \
            "wasm-bindgen-cli@$version"
    fi
    PATH="$root/bin:$PATH"
}
