// What a calculation follows, in words.

import { html, nothing, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import { cancelled } from "../../core/workers/dispatch.js";
import type { Calculation, Standing } from "../../core/types/project.js";
import { longRun } from "../../element/parts/long-run.js";
import { failure } from "../../element/parts/on-demand.js";
import { icon, remarkLine } from "../../element/parts/markup.js";
import { exampleValuesInUse } from "../../element/state/example-values.js";
import { fieldAt, rowName } from "../../element/state/inputs.js";
import { itemWithId } from "../project.js";
import type { Shell } from "../shell.js";

export function sourceName({ workspace, locale, say }: Shell, id: string): string {
  const source = itemWithId(workspace.project, id);
  return source ? source.name || (describe(source.calculator, locale)?.title ?? "") : say("deletedSource");
}

export function restsOnExample({ locale }: Shell, item: Calculation): boolean {
  const calculator = describe(item.calculator, locale);
  return calculator !== undefined && exampleValuesInUse(calculator, item).length > 0;
}

/** The ids of the calculations that `item` follows. */
export function sourceIds({ links = [] }: Calculation): string[] {
  return [...new Set(links.map(({ from }) => from))];
}

/** Names the source `from`, and the inputs that follow it. */
export function whatFollows(shell: Shell, { calculator: id, links = [] }: Calculation, from: string): string {
  const { say, locale, workspace } = shell;
  const calculator = describe(id, locale);
  const byRow = new Map<string, string[]>();
  const offered = describe(itemWithId(workspace.project, from)?.calculator, locale)?.links;
  const wholes: string[] = [];
  for (const link of links.filter((link) => link.from === from)) {
    if ("whole" in link) {
      wholes.push(offered?.find(({ whole }) => whole?.key === link.whole)?.whole?.name ?? say("lastValues"));
      continue;
    }
    const { field } = link;
    const row = calculator ? rowName(calculator, field) : "";
    byRow.set(row, [...(byRow.get(row) ?? []), (calculator && fieldAt(calculator, field)?.label) ?? field]);
  }
  const inputs = Array.from(byRow, ([row, labels]) =>
    row ? `${row} (${labels.join(say("comma"))})` : labels.join(say("semicolon")),
  );
  return say("follows", { name: sourceName(shell, from), inputs: [...wholes, ...inputs].join(say("semicolon")) });
}

export function sourceLine(shell: Shell, item: Calculation, from: string, actions: unknown = nothing): TemplateResult {
  return html`<p class="source">${icon("link")}<span>${whatFollows(shell, item, from)}</span>${actions}</p>`;
}

/** A caution for each source that still has an example's values. */
export function exampleSources(shell: Shell, item: Calculation): TemplateResult[] {
  return sourceIds(item)
    .filter((from) => {
      const source = itemWithId(shell.workspace.project, from);
      return source && restsOnExample(shell, source);
    })
    .map((from) =>
      remarkLine({ kind: "caution", message: shell.say("sourceIsExample", { name: sourceName(shell, from) }) }),
    );
}

/** The run of the sources that followers wait for, if it is long or was cancelled. */
export function sourcesRun({ flow, reader, locale }: Shell): unknown {
  return flow.isCancelled
    ? failure(reader, cancelled(locale), flow.resume)
    : longRun(reader, flow.progress, flow.cancel);
}

/** Above a follower's form. The links fold into one line, to leave room for the drawing, but the cautions never do. */
export function sourcesBar(
  shell: Shell,
  item: Calculation,
  { cautions }: Standing,
  cut: (from: string) => void,
): TemplateResult {
  const { say, workspace } = shell;
  const actions = (from: string): TemplateResult =>
    html`${itemWithId(workspace.project, from) ? html`<a class="quiet" href="#/calculation/${from}">${say("openSource")}</a>` : nothing}
      <button type="button" class="quiet" @click=${() => cut(from)}>${say("unlink")}</button>`;
  const ids = sourceIds(item);
  const names = ids.map((from) => say("quotedName", { name: sourceName(shell, from) })).join(say("comma"));
  return html`<div class="sources">
    <details>
      <summary>${say("followsNames", { names })}</summary>
      ${ids.map((from) => sourceLine(shell, item, from, actions(from)))}
    </details>
    ${exampleSources(shell, item)} ${cautions.map(({ message }) => remarkLine({ kind: "caution", message }))}
    ${sourcesRun(shell)}
  </div>`;
}
