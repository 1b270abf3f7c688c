// What a calculation follows, in words.

import { html, nothing, type TemplateResult } from "lit";
import { describe } from "../../core/catalogue.js";
import type { Calculation } from "../../core/project.js";
import { icon, remarkLine } from "../../element/parts/markup.js";
import { exampleValuesInUse } from "../../element/state/example-values.js";
import { fieldAt, rowName } from "../../element/state/inputs.js";
import type { Shell } from "../shell.js";

export function sourceName({ workspace, locale, say }: Shell, id: string): string {
  const source = workspace.project.calculations.find((item) => item.id === id);
  return source ? source.name || (describe(source.calculator, locale)?.title ?? "") : say("deletedSource");
}

export function restsOnExample({ locale }: Shell, item: Calculation): boolean {
  const calculator = describe(item.calculator, locale);
  return calculator !== undefined && exampleValuesInUse(calculator, item).length > 0;
}

/** A line for each source, naming the inputs that follow it. With `cut`, each leads to its source and can be cut loose. */
export function sources(
  shell: Shell,
  { calculator: id, links = [] }: Calculation,
  cut?: (from: string) => void,
): TemplateResult[] {
  const { say, workspace, locale } = shell;
  const calculator = describe(id, locale);
  const line = (from: string): TemplateResult => {
    const byRow = new Map<string, string[]>();
    for (const { field } of links.filter((link) => link.from === from)) {
      const row = calculator ? rowName(calculator, field) : "";
      byRow.set(row, [...(byRow.get(row) ?? []), (calculator && fieldAt(calculator, field)?.label) ?? field]);
    }
    const inputs = Array.from(byRow, ([row, labels]) =>
      row ? `${row} (${labels.join(say("comma"))})` : labels.join(say("semicolon")),
    );
    const name = sourceName(shell, from);
    const source = workspace.project.calculations.find((item) => item.id === from);
    return html`<p class="source">
        ${icon("link")}<span>${say("follows", { name, inputs: inputs.join(say("semicolon")) })}</span>
        ${cut && source ? html`<a class="quiet" href="#/calculation/${from}">${say("openSource")}</a>` : nothing}
        ${cut ? html`<button type="button" class="quiet" @click=${() => cut(from)}>${say("cutLoose")}</button>` : nothing}
      </p>
      ${source && restsOnExample(shell, source) ? remarkLine({ kind: "caution", message: say("sourceIsExample", { name }) }) : nothing}`;
  };
  return [...new Set(links.map(({ from }) => from))].map(line);
}
