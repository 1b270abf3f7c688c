// Runs a study in the background, where it can be cancelled without stopping any other calculation.

import { Background, type RunStatus } from "../../core/workers/background.js";
import { noEngine } from "../../core/workers/dispatch.js";
import type { StudyPreview } from "../../core/types/preview.js";
import { dated } from "../../core/engine/today.js";
import type { Refusal, State, StudyKind } from "../../core/types/index.js";
import type { Settings } from "../../core/types/settings.js";
import { isRecord } from "../state/inputs.js";

export type Question = [kind: StudyKind, state: State, locale: Settings];

function isSame(...questions: [Question, Question]): boolean {
  const [a = [], b = []] = questions.map(([kind, { inputs, studies }, locale]) => [
    kind,
    inputs,
    studies?.[kind],
    locale,
  ]);
  return a.every((part, index) => part === b[index]);
}

/** The studies have workers of their own, so that a report with many of them holds up no calculation. */
const workers = new Background();
const running = new Set<Runner>();

export class Runner {
  answer: StudyPreview | Refusal | undefined;
  /** While a study runs, or waits for a worker. */
  progress: RunStatus | undefined;
  #asked: Question | undefined;
  #answered: Question | undefined;
  #run: AbortController | undefined;
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  hasAsked(question: Question): boolean {
    return this.#asked !== undefined && isSame(question, this.#asked);
  }

  hasAnswered(question: Question): boolean {
    return this.#answered !== undefined && isSame(question, this.#answered);
  }

  /** Never settles if it is cancelled or overtaken. */
  async run(question: Question): Promise<void> {
    const [kind, state, locale] = question;
    const { calculator, inputs, studies } = dated(state, locale);
    this.#run?.abort();
    const { signal } = (this.#run = new AbortController());
    this.#asked = question;
    this.#report({ share: 0, elapsed: 0 });
    const draft = studies?.[kind];
    const progress = (status: RunStatus): void => this.#report(status);
    const request = { ...(isRecord(draft) && draft), calculator, inputs, ...locale };
    this.answer = await workers.run("study", [kind, request], { progress, signal }).catch(() => noEngine(locale));
    this.#answered = question;
    this.#report(undefined);
  }

  /** The last to stop also frees the workers, and the memory that the samples took. */
  stop(): void {
    this.#run?.abort();
    this.#report(undefined);
    if (running.size === 0) workers.stop();
  }

  #report(progress: RunStatus | undefined): void {
    this.progress = progress;
    if (progress) running.add(this);
    else running.delete(this);
    this.#changed();
  }
}
