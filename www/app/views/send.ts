// The action that makes another calculation follow this one.

import { html, nothing } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import { here } from "../../core/engine/light.js";
import type { CalculatorInfo, LinkInfo } from "../../core/types/index.js";
import { reveal } from "../../element/form/form.js";
import { picker } from "../../element/parts/markup.js";
import type { JibanCalcElement } from "../../element/public.js";
import { inputName, rowName } from "../../element/state/inputs.js";
import { linked } from "../flow.js";
import { laterSpeaker } from "../later-words.js";
import { blankItem, latest, withItem, withoutItem, type Item, type OpenProject } from "../project.js";
import { blankNeed, candidateRows, following, likeliestRow } from "../sending.js";
import type { Shell } from "../shell.js";

function hasCircle({ locale }: Shell, project: OpenProject, id: string): boolean {
  const items = linked(project);
  const standing = here.followLinks(items, locale)[items.findIndex((item) => item.id === id)];
  return standing?.faults.some(({ code }) => code === "link-cycle") ?? false;
}

/** Sends what `sender` shows, or says why there is nothing to send. */
export function send(
  shell: Shell,
  link: LinkInfo,
  [source, calculator]: [Item, CalculatorInfo],
  sender: JibanCalcElement,
): void {
  const say = laterSpeaker(shell);
  const decline = (message: string): void => shell.tell("send", { kind: "caution", message });
  const { answer } = sender;
  if (link.whole?.mayBeUnfinished) return connect(shell, link, source, calculator);
  if (!answer?.ok) return decline(say("mendFirst"));
  const blank = blankNeed(link, source.inputs);
  if (blank) {
    decline(say("enterFirst", { label: inputName(calculator, blank) }));
    return void reveal(sender.shadowRoot ?? sender, blank);
  }
  const missing = calculator.results.filter(
    ({ key }) => link.sends.some(([sent]) => sent === key) && !answer.results[key],
  );
  if (missing.length > 0) decline(say("nothingToSend", { results: missing.map(({ label }) => label).join(", ") }));
  else connect(shell, link, source, calculator);
}

/** To the latest calculation of its kind, or to a blank one. A banner offers the others, and the other rows. */
function connect(shell: Shell, link: LinkInfo, source: Item, calculator: CalculatorInfo): void {
  const { workspace } = shell;
  const say = laterSpeaker(shell);
  const target = describe(link.to, shell.locale);
  if (!target) return;
  const existing = workspace.project.calculations.filter((item) => item.calculator === target.id);
  const blank = blankItem(workspace.project, target);
  const candidates = [...existing, blank];
  /** Takes back the delivery that is on show. */
  let takeBack = (project: OpenProject): OpenProject => project;

  const deliver = (before: Item, row = likeliestRow(link, before.inputs)): void => {
    const base = takeBack(workspace.project);
    const withSource = base.calculations.some(({ id }) => id === source.id) ? base : withItem(base, source);
    const project = withItem(withSource, following(link, [source, calculator], [before, target], row));
    const others = candidates.map(({ id, name }): [string, string] => [id, id === blank.id ? say("toNew") : name]);
    const elsewhere = picker(say("whichCalculation"), others, before.id, (chosen) =>
      deliver(candidates.find(({ id }) => id === chosen) ?? blank),
    );
    if (hasCircle(shell, project, before.id))
      return shell.tell("send", {
        kind: "caution",
        message: say("wouldCircle", { name: before.name }),
        actions: elsewhere,
      });
    takeBack = (changed) => (before === blank ? withoutItem : withItem)(changed, before);
    workspace.change(project);
    shell.go(`#/calculation/${before.id}`);
    const undo = (): void => {
      workspace.change(takeBack(workspace.project));
      shell.go(`#/calculation/${source.id}`);
    };
    const rows = candidateRows(link, before.inputs).map((_, index): [string, string] => [
      String(index),
      rowName(target, link.sends[0]?.[1].replace("*", String(index)) ?? ""),
    ]);
    const actions = html`${existing.length > 0 ? elsewhere : nothing}
      ${rows.length > 1 ? picker(say("whichRow"), rows, String(row), (chosen) => deliver(before, Number(chosen))) : nothing}
      <button type="button" @click=${undo}>${say("takeBack")}</button>`;
    shell.tell("send", { kind: "note", message: say("sent", { name: source.name }), actions });
  };
  deliver(latest(workspace.project, target.id) ?? blank);
}
