// What a worker can be asked to do.

import { preview } from "./display.js";
import { importFile } from "./jiban.js";

export const tasks = { preview, importFile };
export type Tasks = typeof tasks;

export function perform(name: keyof Tasks, parameters: unknown[]): unknown {
  return (tasks[name] as (...parameters: unknown[]) => unknown)(...parameters);
}
