// The light build, which runs on the page's own thread.

import { addressOf } from "#files";
import instantiate, * as wasm from "#light";
import { compile, download, untilLoaded } from "./download.js";
import { Engine } from "./engine.js";
import { calculating } from "./tasks.js";

export const light = new Engine(instantiate, wasm.__wbg_reset_state);

export const here = calculating(light, wasm);

/** Rejects if the build cannot be fetched, and tries again at the next call. */
export const loadLight = untilLoaded(async () => light.start(await download(addressOf("light"), compile)));
