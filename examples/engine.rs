//! The crate linked as wasm, for Trunk to build. Its exports are in `src/web`.

use jiban as _;
