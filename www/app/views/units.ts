// The unit of each quantity, chosen once for a project.

import { html, type TemplateResult } from "lit";
import { unitChoices, type UnitChoice } from "../../core/engine/display.js";
import { picker } from "../../element/parts/markup.js";
import { speaker } from "../../element/state/words.js";
import type { Shell } from "../shell.js";

const WORDS = {
  title: ["Units for this project", "このプロジェクトの単位"],
  help: [
    "These units apply to every calculation, the report and the workbook. No stored value changes.",
    "すべての計算、計算書、Excel ブックに適用します。保存されている値は変わりません。",
  ],
  usual: ["{unit} (default)", "{unit}（標準）"],
} as const;

export function unitChooser({ workspace, locale }: Shell, isOpen: boolean): TemplateResult {
  const say = speaker(WORDS, locale.language);
  const chosen = workspace.project.units?.split(" ") ?? [];
  const question = ({ key, label, usual, units }: UnitChoice): TemplateResult => {
    const own = chosen.find((choice) => choice.startsWith(`${key}:`)) ?? "";
    const others = units.filter((unit) => unit !== usual || own === `${key}:${unit}`);
    const options = others.map((unit): [string, string] => [`${key}:${unit}`, unit]);
    const choose = (choice: string): void => {
      const all = [...chosen.filter((other) => other !== own), choice].join(" ").trim();
      workspace.change({ ...workspace.project, units: all || undefined });
    };
    return html`<label
      >${label}${picker(label, [["", say("usual", { unit: usual })], ...options], own, choose)}</label
    >`;
  };
  return html`<details class="units" ?open=${isOpen}>
    <summary>${say("title")}</summary>
    <p class="caption">${say("help")}</p>
    <div class="details">${unitChoices(locale).map(question)}</div>
  </details>`;
}
