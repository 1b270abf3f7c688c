// What the design basis changed: on the cover for the project, and in full for each calculation.

import { html, type TemplateResult } from "lit";
import { checkBasis } from "../../core/engine/basis.js";
import type { BasisFormula, BasisInput, BasisStatement, CalculatorInfo } from "../../core/types/index.js";
import { remarkLine } from "../../element/parts/markup.js";
import { basisLine } from "../../element/report/basis.js";
import type { Shell } from "../shell.js";
import { headed, together } from "./blocks.js";
import { answerOf, titleOf, type Entry } from "./entry.js";
import { plain, tableBlocks, type Cell } from "./tables.js";
import { reportSpeaker } from "./words.js";

/** A heading that runs on into its `items`. Nothing, if there are none. */
function listed(shell: Shell, label: string, items: string[], kind = ""): TemplateResult[] {
  if (items.length === 0) return [];
  return [html`<p class="together statement ${kind}"><b>${label}</b> ${items.join(shell.say("semicolon"))}</p>`];
}

function withValue({ reader }: Shell, { label, value }: BasisInput): string {
  return label + reader.say("colon") + value;
}

export function basisOnCover(shell: Shell, entries: Entry[]): TemplateResult {
  const [say, basis] = [reportSpeaker(shell), checkBasis(shell.locale)];
  const answered = entries.flatMap((entry) => {
    const statement = answerOf(entry)?.basis;
    return statement ? { title: titleOf(entry), ...statement } : [];
  });
  const byCalculation = (heading: string, items: (value: BasisInput) => string | never[]): TemplateResult[] =>
    headed(
      html`<h3>${heading}</h3>`,
      answered.flatMap(({ title, values = [] }) => listed(shell, title, values.flatMap(items))),
    );
  // A fault in another calculator's section leaves these calculations their answers.
  const named = answered[0] ?? (basis.ok ? basis : undefined);
  const faults = basis.ok ? [] : basis.errors.map(({ message }) => remarkLine({ kind: "error", message }));
  const uncovered = answered.filter(({ noSection }) => noSection).map(({ title }) => title);
  return html`<section class="basis">
    ${together(html`<h2>${shell.reader.say("basis")}</h2>`, named && basisLine(shell.reader, { ...named, noSection: false }), faults)}
    ${named?.confirmed === false ? listed(shell, shell.reader.say("caution"), [say("basisUnconfirmed")], "caution") : []}
    ${limitations(shell, named)} ${listed(shell, say("withoutSection"), uncovered)}
    ${byCalculation(say("overridden"), ({ label, value, entered }) => (entered ? say("enteredFor", { label, value, entered }) : []))}
    ${named?.confirmed === false ? byCalculation(say("toBeConfirmed"), (value) => (value.entered ? [] : withValue(shell, value))) : []}
  </section>`;
}

/** Nothing, unless the basis has a section for the calculator. */
export function basisOfCalculation(shell: Shell, entry: Entry): TemplateResult[] {
  const [say, basis] = [reportSpeaker(shell), answerOf(entry)?.basis];
  if (!basis || basis.noSection) return [];
  const { unused = [], unfactored = [], formulas = [] } = basis;
  const leftOut = formulas.filter((formula) => formula.leftOut).map(({ label }) => label);
  return headed(html`<h2>${shell.reader.say("basis")}</h2>`, [
    ...valueTable(shell, basis),
    ...factorTable(shell, basis),
    ...listed(
      shell,
      say("unusedFactors"),
      unused.map((value) => withValue(shell, value)),
    ),
    ...listed(shell, say("unfactoredChecks"), [...new Set(unfactored)]),
    ...listed(shell, say("checksLeftOut"), leftOut),
    ...listed(shell, say("originalLabels"), originalLabels(shell, entry.calculator)),
    ...limitations(shell, basis),
    ...headed(
      html`<h3>${say("basisFormulas")}</h3>`,
      formulas.map((formula) => formulaLine(shell, formula)),
    ),
  ]);
}

function limitations(shell: Shell, basis: BasisStatement | undefined): TemplateResult[] {
  return listed(shell, reportSpeaker(shell)("basisLimitations"), basis?.limitations ? [basis.limitations] : []);
}

function valueTable(shell: Shell, { values = [], confirmed }: BasisStatement): TemplateResult[] {
  const say = reportSpeaker(shell);
  const columns = values.some(({ entered }) => entered) ? 4 : 3;
  const cells = (texts: string[]): Cell[] => texts.slice(0, columns).map(plain);
  return tableBlocks(shell, {
    title: say(confirmed ? "basisValues" : "unconfirmedValues"),
    head: cells([say("input"), say("basisValue"), say("replacedDefault"), say("enteredInstead")]),
    rows: values.map((value) => cells([value.label, value.value, value.default, value.entered ?? "–"])),
  });
}

function factorTable(shell: Shell, { combinations = [], confirmed }: BasisStatement): TemplateResult[] {
  const say = reportSpeaker(shell);
  const rows = (combinations[0]?.factors ?? []).map(([label], index) => [
    label,
    ...combinations.map(({ factors }) => factors[index]?.[1] ?? ""),
  ]);
  const names = combinations.map(({ name, seismic }) => (seismic ? say("seismicCombination", { name }) : name));
  return tableBlocks(shell, {
    title: say(confirmed ? "partialFactors" : "unconfirmedFactors"),
    head: [say("factor"), ...names].map(plain),
    rows: rows.map((texts) => texts.map(plain)),
    note: rows.some(([, ...factors]) => factors.some((factor) => factor.includes("/"))) ? say("factorPairs") : "",
  });
}

function formulaLine(shell: Shell, { key, label, formula, when }: BasisFormula): TemplateResult {
  const scope = when ? html`${reportSpeaker(shell)("appliesWhen")}<code>${when}</code>` : "";
  return html`<p class="together statement"><b>${label}</b> (${key}) <code>${formula}</code>${scope}</p>`;
}

function originalLabels(shell: Shell, { fields, results }: CalculatorInfo): string[] {
  const labelled = [...fields.flatMap((field) => [field, ...(field.table?.columns ?? [])]), ...results];
  const lines = labelled.flatMap(({ label, originalLabel: original }) =>
    original ? reportSpeaker(shell)("labelFor", { label, original }) : [],
  );
  return [...new Set(lines)];
}
