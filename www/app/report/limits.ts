// What the checks leave out, the notes on the methods, and the references. A report states each of them once.

import { html, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import type { Shell } from "../shell.js";
import { headed } from "./blocks.js";
import { answerOf, type Entry } from "./entry.js";
import { reportSpeaker } from "./words.js";

export interface Statement {
  kind: "unchecked" | "note" | "reference";
  text: string;
  /** A note's. */
  code?: string;
}

export interface Limits {
  /** The statements that the summary makes, by the numbers of the calculations that they apply to. */
  common: Map<string, Statement[]>;
  /** Those that are left for one calculation to make. */
  ownOf: (entry: Entry) => Statement[];
}

export function statementsOf(entry: Entry): Statement[] {
  const { unchecked, notices = [], references = [] } = answerOf(entry) ?? {};
  const notes = notices.filter(({ severity }) => severity === "note");
  return [
    ...(unchecked ? [{ kind: "unchecked", text: unchecked } as const] : []),
    ...notes.map(({ code, message = "" }): Statement => ({ kind: "note", text: message, code })),
    ...references.map((text): Statement => ({ kind: "reference", text })),
  ];
}

/** The summary states what the checks leave out, and any note or reference that several calculations have. */
export function limitsOf(entries: Entry[]): Limits {
  const uses = new Map<string, { statement: Statement; numbers: Set<number> }>();
  for (const entry of entries) {
    for (const statement of statementsOf(entry)) {
      const use = uses.get(statement.text) ?? { statement, numbers: new Set<number>() };
      uses.set(statement.text, use);
      use.numbers.add(entry.number ?? 1);
    }
  }
  const isCommon = ({ kind, text }: Statement): boolean => kind === "unchecked" || uses.get(text)?.numbers.size !== 1;
  const common = new Map<string, Statement[]>();
  for (const { statement, numbers } of uses.values()) {
    const spans = inSpans(numbers);
    if (isCommon(statement)) common.set(spans, [...(common.get(spans) ?? []), statement]);
  }
  return { common, ownOf: (entry) => statementsOf(entry).filter((statement) => !isCommon(statement)) };
}

/** Such as “1, 3–5”. */
function inSpans(numbers: Set<number>): string {
  const firsts = [...numbers].filter((number) => !numbers.has(number - 1));
  const lasts = [...numbers].filter((number) => !numbers.has(number + 1));
  return firsts.map((first, index) => (first === lasts[index] ? first : `${first}–${lasts[index]}`)).join(", ");
}

export function statementLine({ kind, text, code }: Statement): TemplateResult {
  return html`<p class="together listed ${kind}" data-notice=${ifDefined(code)}>${text}</p>`;
}

/** The end of the summary. */
export function commonLimits(shell: Shell, { common }: Limits): TemplateResult[] {
  const say = reportSpeaker(shell);
  const groups = [...common].flatMap(([numbers, statements]) =>
    headed(
      html`<h3>${say(/\D/.test(numbers) ? "forCalculations" : "forCalculation", { numbers })}</h3>`,
      statements.map(statementLine),
    ),
  );
  return headed(html`<h2>${say("limits")}</h2>`, groups);
}

/** The end of a calculation. */
export function notesAndReferences(shell: Shell, statements: Statement[]): TemplateResult[] {
  const say = reportSpeaker(shell);
  return (["note", "reference"] as const).flatMap((kind) =>
    headed(
      html`<h3>${say(`${kind}List`)}</h3>`,
      statements.filter((statement) => statement.kind === kind).map(statementLine),
    ),
  );
}
