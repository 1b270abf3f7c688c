// The way into the studies, whose script is no part of the first answer.

import { html, type TemplateResult } from "lit";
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
  return html`<section part="studies">${onDemand(context, () => import("./panel.js"), panel)}</section>`;
}

/** Opens a solve, for `result` if one is named, and brings it into view. */
export async function solveFor({ root, navigation }: Scene, result?: string): Promise<void> {
  await navigation.visit("studies", "[part=studies]");
  await root.querySelector<OnDemand>("[part=studies] jiban-on-demand")?.ready();
  await root.querySelector<StudyPanel>("jiban-studies")?.solveFor(result);
}
