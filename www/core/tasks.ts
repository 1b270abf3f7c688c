// What a worker can be asked to do.

import { preview } from "./display.js";
import { importFile } from "./jiban.js";
import { changedResults, recordResults } from "./project.js";

export const tasks = { preview, importFile, recordResults, changedResults };
export type Tasks = typeof tasks;

export function perform(name: keyof Tasks, parameters: unknown[]): unknown {
  return (tasks[name] as (...parameters: unknown[]) => unknown)(...parameters);
}
