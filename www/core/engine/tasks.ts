// What any build can be asked to work out.

import type * as Glue from "#heavy";
import type { Preview } from "../types/preview.js";
import type { Engine } from "./engine.js";
import type { Calculation, SavedResults, Standing } from "../types/project.js";
import type { Basis, Refusal, State, StudyKind } from "../types/index.js";
import type { Settings } from "../types/settings.js";
import { exactJson } from "./wire.js";

/** Told the share of the work that is done. */
export type Progress = (share: number) => void;

/** Each has all of the one before. Numbers come with their checks and notices, and without tables. */
export type Detail = "numbers" | "charts" | "steps";

export interface Calculating {
  /** The answer as the page needs it at every keystroke, with any charts ready to draw. */
  preview: (state: State, locale: Settings, detail: Detail, progress?: Progress) => Preview | Refusal;
  recordResults: (state: State, basis: Basis | undefined) => SavedResults | undefined;
  /** A sentence on what this release computes differently from the one that saved the calculation, if anything. */
  changedResults: (calculation: Calculation, locale: Settings) => string | undefined;
  /** One for each of `calculations`, or none if the engine fails. */
  followLinks: (calculations: Calculation[], locale: Settings) => Standing[];
}

type Exports = Pick<typeof Glue, keyof Calculating>;

export function calculating(
  engine: Engine,
  { preview, recordResults, changedResults, followLinks }: Exports,
): Calculating {
  return {
    preview({ calculator, inputs }, locale, detail, progress) {
      const request = { calculator, inputs, ...locale };
      return engine.guarded(() => preview(exactJson(request), request, detail, progress) as Preview | Refusal);
    },
    recordResults: engine.sturdy(
      ({ calculator, inputs }: State, basis: Basis | undefined) =>
        recordResults(JSON.stringify({ calculator, inputs, basis })) as SavedResults | undefined,
      undefined,
    ),
    changedResults: engine.sturdy(
      (calculation: Calculation, locale: Settings) => changedResults(JSON.stringify(calculation), locale),
      undefined,
    ),
    followLinks: engine.sturdy(
      (calculations: Calculation[], locale: Settings) =>
        followLinks(JSON.stringify(calculations), locale) as Standing[],
      [],
    ),
  };
}

/** With `progress`, the charts come packed for the page. */
type Studying = <Found>(kind: StudyKind, request: object, progress?: Progress) => Found | Refusal;

export function studying(engine: Engine, study: typeof Glue.study): Studying {
  return <Found>(kind: StudyKind, request: object, progress?: Progress) =>
    engine.guarded(() => study(kind, exactJson(request), request, progress) as Found | Refusal);
}
