// Runs a study in a worker of its own, so that it can be cancelled without stopping any other calculation.

import { Background } from "../../core/workers/background.js";
import { noEngine } from "../../core/workers/dispatch.js";
import type { StudyPreview } from "../../core/types/preview.js";
import { dated } from "../../core/engine/today.js";
import type { Locale, Refusal, State, StudyKind } from "../../core/types/index.js";
import { isRecord } from "../state/inputs.js";

export type Question = [kind: StudyKind, state: State, locale: Locale];

function isSame(...questions: [Question, Question]): boolean {
  const [a = [], b = []] = questions.map(([kind, { inputs, studies }, locale]) => [
    kind,
    inputs,
    studies?.[kind],
    locale,
  ]);
  return a.every((part, index) => part === b[index]);
}

export class Runner {
  answer: StudyPreview | Refusal | undefined;
  /** The share done, while a study runs. */
  progress: number | undefined;
  #asked: Question | undefined;
  #answered: Question | undefined;
  readonly #worker = new Background();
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
    if (this.progress !== undefined) this.#worker.stop();
    this.#asked = question;
    this.#report(0);
    const draft = studies?.[kind];
    const progress = (share: number): void => this.#report(share);
    const request = { ...(isRecord(draft) && draft), calculator, inputs, ...locale };
    this.answer = await this.#worker.run("study", [kind, request], { progress }).catch(() => noEngine(locale));
    this.#answered = question;
    this.#report(undefined);
  }

  /** Also frees the worker, and the memory that its samples took. */
  stop(): void {
    this.#worker.stop();
    this.#report(undefined);
  }

  #report(progress: number | undefined): void {
    this.progress = progress;
    this.#changed();
  }
}
