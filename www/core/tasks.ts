// What a worker can be asked to do.

import { preview, previewStudy } from "./display.js";
import { importFile } from "./jiban.js";
import { changedResults, recordResults } from "./project.js";
import type { StudyKind } from "./types.js";

let report: (share: number) => void;

const study = (kind: StudyKind, request: object): ReturnType<typeof previewStudy> =>
  previewStudy(kind, request, report);
const tasks = { preview, importFile, recordResults, changedResults, study };
export type Tasks = typeof tasks;

export function perform(name: keyof Tasks, parameters: unknown[], progress: typeof report = () => undefined): unknown {
  report = progress;
  return (tasks[name] as (...parameters: unknown[]) => unknown)(...parameters);
}
