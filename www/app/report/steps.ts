import { html, type TemplateResult } from "lit";
import type { Step } from "../../core/types/index.js";
import { step } from "../../element/report/working.js";
import type { Shell } from "../shell.js";
import { headed, together } from "./blocks.js";
import type { Entry } from "./entry.js";
import { whenSeen } from "./when-seen.js";
import { reportSpeaker } from "./words.js";

/** The steps of the governing case. A heading passes to the first step of its group that is printed. */
export function mainSteps(steps: Step[]): Step[] {
  let waiting: string | undefined;
  return steps.flatMap((each) => {
    const heading = each.heading ?? waiting;
    waiting = each.appendix ? heading : undefined;
    return each.appendix ? [] : { ...each, heading };
  });
}

/** The steps are most of a report's memory, so those far down a long one wait to be seen. */
export function stepBlocks(shell: Shell, { isFar }: Entry, steps: Step[]): TemplateResult[] {
  const blocks = (): TemplateResult[] =>
    headed(
      html`<h2>${reportSpeaker(shell)("steps")}</h2>`,
      steps.map((each) => together(step(each))),
    );
  return isFar ? [whenSeen(blocks)] : blocks();
}
