// What a worker can be asked to do.

import { preview, previewStudy } from "./display.js";
import { importFile } from "./jiban.js";
import { changedResults, recordResults } from "./project.js";

const tasks = { preview, importFile, recordResults, changedResults, study: previewStudy };
export type Tasks = typeof tasks;

export function perform(name: keyof Tasks, parameters: unknown[], progress?: (share: number) => void): unknown {
  const task = tasks[name] as (...parameters: unknown[]) => unknown;
  return name === "study" ? task(...parameters, progress) : task(...parameters);
}
