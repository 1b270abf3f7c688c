// The way into the studies, whose script is no part of the first answer.

import { html, type TemplateResult } from "lit";
import { deferred, type CostlyPart } from "../parts/costly.js";
import { onDemand, type OnDemand } from "../parts/on-demand.js";
import type { Scene } from "../state/scene.js";
import type { StudyPanel } from "./panel.js";

/** `leading` is the key of the first headline result. */
export function studies({ context, calculator, state, actions, dark }: Scene, leading: string): TemplateResult {
  const panel = (): TemplateResult =>
    html`<jiban-studies
      .context=${context}
      .calculator=${calculator}
      .state=${state}
      .choose=${actions.choose}
      .leading=${leading}
      .dark=${dark}
    ></jiban-studies>`;
  return html`<section part="studies">
    ${deferred(() => onDemand(context, () => import("./panel.js"), panel))}
  </section>`;
}

/** Opens a solve, for `result` if one is named, and brings it into view. */
export async function solveFor(root: ParentNode, result?: string): Promise<void> {
  const section = root.querySelector("[part=studies]");
  section?.querySelector<CostlyPart>("jiban-deferred")?.catchUp();
  await section?.querySelector<OnDemand>("jiban-on-demand")?.ready();
  const panel = section?.querySelector<StudyPanel>("jiban-studies");
  if (panel) await panel.solveFor(result);
  else section?.scrollIntoView({ block: "center" });
}
