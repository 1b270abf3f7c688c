import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** @typedef {typeof import("../../www/core/api/jiban.js")} Engine */

/**
 * Loads the core from a built folder, as a user of the package would.
 * @param {string} folder
 * @returns {Promise<Engine>}
 */
export async function loadEngine(folder = "dist") {
  const engine = await import(pathToFileURL(resolve(folder, "jiban.js")).href);
  await engine.default();
  return engine;
}
