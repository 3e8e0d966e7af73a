#!/bin/sh
# Runs rustc so that a crate's files are named after the crate, not after their place on this
# machine. As a flag in RUSTFLAGS, this would make cargo build everything again after each `make`.
if [ -n "${CARGO_MANIFEST_DIR:-}" ]; then
    exec "$@" "--remap-path-prefix=$CARGO_MANIFEST_DIR=$CARGO_PKG_NAME-$CARGO_PKG_VERSION"
fi
exec "$@"
