// Generated from the Rust types by src/api/bindings.rs. Do not edit.

import type { Chart, Entry, Inputs, ResultRow, Row } from "./values.js";

/**
 * What a calculation found.
 */
export type AnswerParts = { 
/**
 * By key. A result that does not apply is absent.
 */
results: { [key in string]: Figure }, 
/**
 * By key.
 */
tables: Record<string, ResultRow[] | undefined>, 
/**
 * Cautions first.
 */
notices: Array<Notice>, 
/**
 * The requirements that the inputs asked to have checked.
 */
checks: Array<Check>, 
/**
 * The design basis that was followed.
 */
basis: BasisStatement, 
/**
 * What the checks leave out, as a sentence. Absent with no checks, or when only results were asked for.
 */
unchecked?: string, 
/**
 * For each blank input whose value the calculator worked out, by its path. Empty when only results were asked for.
 */
derived?: { [key in string]: Figure }, 
/**
 * For the page: the paths of blank inputs whose assumed value differs from depth to depth.
 */
assumedByRule?: Array<string>, 
/**
 * What is to be built, in sentences. Empty when only results were asked for.
 */
design?: Array<string>, 
/**
 * The works that the steps cite.
 */
references?: Array<string>, 
/**
 * The calculation steps, in order.
 */
steps: Array<Step>, 
/**
 * Sketches and charts, in order.
 */
charts: Chart[], 
/**
 * For the page: the day's overview.
 */
dashboard?: Dashboard, 
/**
 * For the page: what the checks come to, in a sentence.
 */
finding?: Status, 
/**
 * For the page: what goes on one page for whoever acts on the answer.
 */
handout?: Handout, };

/**
 * A combination, as displayed.
 */
export type BasisFactors = { 
/**
 * As the basis names it.
 */
name: string, 
/**
 * Whether it applies to the load cases that have seismic limits.
 */
seismic: boolean, 
/**
 * The label and the value of each factor, alike in every combination. A pair reads "1.35 / 1".
 */
factors: Array<[string, string]>, };

/**
 * A result or a check that a design basis adds.
 */
export type BasisFormula = { 
/**
 * The result's key or the check's code.
 */
key: string, 
/**
 * The result's label or the check's message.
 */
label: string, 
/**
 * The formula or the rule, as it was written.
 */
formula: string, 
/**
 * The rule that limits a check's scope.
 */
when?: string, 
/**
 * Whether that rule left the check out.
 */
leftOut: boolean, };

/**
 * An input that a design basis bears on, as displayed.
 */
export type BasisInput = { 
/**
 * Its key.
 */
field: string, 
/**
 * The basis's, if it has one.
 */
label: string, 
/**
 * With its unit.
 */
value: string, 
/**
 * What a blank means with no basis.
 */
default: string, 
/**
 * What was entered in place of the basis's value, if that differs.
 */
entered?: string, };

/**
 * The design basis that an answer followed. The lists are empty when only results were asked for.
 */
export type BasisStatement = { 
/**
 * To be shown beside every verdict, with the next three.
 */
name: string, 
/**
 * Its edition or its date.
 */
revision: string, 
/**
 * If false, its values are to be confirmed.
 */
confirmed: boolean, 
/**
 * Whether it was given by the id of a built-in basis.
 */
builtIn: boolean, 
/**
 * Whether a basis was chosen that has no section for this calculator.
 */
noSection?: boolean, 
/**
 * What its author says that it leaves out.
 */
limitations?: string, 
/**
 * The values that it gives to the inputs that are in use.
 */
values?: Array<BasisInput>, 
/**
 * The global factors that were entered, and that its combinations took the place of.
 */
unused?: Array<BasisInput>, 
/**
 * Its combinations for this calculator, by name.
 */
combinations?: Array<BasisFactors>, 
/**
 * The labels of the checks that no combination was applied to, if it has any.
 */
unfactored?: Array<string>, 
/**
 * Its own results and checks.
 */
formulas?: Array<BasisFormula>, };

export type CalculatorInfo = { id: string, title: string, question: string, summary: string, 
/**
 * Whether a run can take long enough to belong in a worker.
 */
heavy: boolean, 
/**
 * Whether it prints as a day's report.
 */
daily: boolean, fields: Array<FieldInfo>, sections: Array<SectionInfo>, results: Array<OutputInfo>, tables: Array<ResultTableInfo>, examples: Array<ExampleInfo>, references: Array<string>, links: Array<LinkInfo>, questions: Array<Question>, };

export type Card = { name: string, status: Status | null, 
/**
 * Its numbers, on one line.
 */
figures: string, reasons: Array<string>, 
/**
 * A small plot, from 0 to 100 across and down.
 */
spark: Array<[number, number]>, 
/**
 * The change that makes the charts show it.
 */
open: SuggestedEdit | null, shown: boolean, suggestions: Array<SuggestedEdit>, 
/**
 * The path of the input that the form marks for it.
 */
at: string | null, };

/**
 * A requirement and its verdict.
 */
export type Check = { 
/**
 * Stable across releases and languages.
 */
code: string, 
/**
 * The clause that the design basis cites for it.
 */
clause?: string, 
/**
 * The combination of partial factors that governs it, if it was factored.
 */
combination?: string, 
/**
 * Whether the requirement is shown to be met.
 */
passes: boolean, 
/**
 * Tells a failure from a question that the data leave open.
 */
verdict: Verdict, 
/**
 * The verdict in words of its own, such as "Too early to tell", if it has any.
 */
title?: string, 
/**
 * The requirement with its numbers, or why it is undecided. Absent when only results were asked for.
 */
message?: string, 
/**
 * The demand over the capacity, which is above 1 for a failure. Absent where that ratio means nothing.
 */
utilisation?: number, 
/**
 * Its cells in a table of checks. Absent when only results were asked for.
 */
row?: CheckRow, 
/**
 * Unless it passes: the path of the input that would settle it, or that is the first to look at.
 */
field?: string, 
/**
 * For the page: the changes of inputs that would settle it.
 */
suggestions?: Array<SuggestedEdit>, 
/**
 * For the page, which must not round a table's cell across it.
 */
limit?: unknown, };

/**
 * A check in a table, as displayed.
 */
export type CheckRow = { 
/**
 * What is checked.
 */
label: string, 
/**
 * The load case, stage or place that gave the value. This and the next four may be empty.
 */
case: string, 
/**
 * With its unit.
 */
value: string, 
/**
 * With the sign that the value must satisfy.
 */
limit: string, 
/**
 * Rounded up to hundredths.
 */
utilisation: string, 
/**
 * Why the check is undecided, or what to change.
 */
note: string, 
/**
 * Whether it has the least margin of the checks.
 */
governs: boolean, };

export type Condition = { field: string, options: Array<string>, };

/**
 * The page shows it before the form, and prints it as the day's report.
 */
export type Dashboard = { 
/**
 * What it is as of, or judged by.
 */
caption: string, lists: Array<List>, round: Round | null, 
/**
 * The keys of the tables and charts that the day's report has too.
 */
prints: Array<string>, };

export type ExampleInfo = { id: string, name: string, note: string, inputs: Inputs, };

/**
 * A formula ready to show.
 */
export type Expression = { 
/**
 * On one line, in plain text.
 */
text: string, 
/**
 * As a run of `<math>` elements, between which a line can break. It never holds a user's text.
 */
mathml: string, };

export type FieldInfo = { key: string, kind: "number" | "choice" | "flag" | "name" | "table", symbol: string, label: string, 
/**
 * Jiban's own label, if the design basis has replaced it.
 */
originalLabel?: string, 
/**
 * What the design basis puts in a blank, with a number in its base unit.
 */
fromBasis?: number | string | boolean, 
/**
 * A global factor that the design basis's combinations take the place of.
 */
unused?: boolean, help: string, required: boolean, rare: boolean, 
/**
 * A choice of points on a table's data.
 */
pick: boolean, 
/**
 * For a flag: whether a blank is true.
 */
on?: boolean, 
/**
 * The page puts the day's date in a blank. A program gives it.
 */
today?: boolean, 
/**
 * For a table: an import adds to it.
 */
accumulates?: boolean, 
/**
 * For such a table: it holds many instruments, and takes all of a file's at once.
 */
siteRecord?: boolean, 
/**
 * For a column: a new row starts with the cell of the row above.
 */
carried?: boolean, 
/**
 * What a blank means, for display.
 */
placeholder: string, 
/**
 * Whether a blank is a number that the calculator works out.
 */
derived: boolean, 
/**
 * Whether that number is an unfavourable assumption, which stands in for data that were not given.
 */
assumed: boolean, 
/**
 * Keys that say the same thing another way. Only one may be given.
 */
alternatives: Array<string>, 
/**
 * Keys that a form offers in its place, although both may be given.
 */
pairsWith: Array<string>, 
/**
 * What a value here takes precedence over: a key in the same row or else on the form, or `table.*.column`.
 */
overrides: Array<string>, 
/**
 * It matters only with one of these keys.
 */
belongsTo: Array<string>, onlyFor?: Condition, number?: NumberInfo, options?: Array<OptionInfo>, table?: TableInfo, };

/**
 * One result.
 */
export type Figure = { 
/**
 * Finite, and in the base unit whatever the display units.
 */
value: number, 
/**
 * The base unit.
 */
unit: string, 
/**
 * The value in display units, rounded, with its unit.
 */
text?: string, 
/**
 * For the worst of several cases, the one that governs. Absent when only results were asked for.
 */
case?: string, };

/**
 * The report offers it as a level of detail. It always has the title block, the checks, the cautions and the basis.
 */
export type Handout = { title: string, 
/**
 * The keys of its tables and charts.
 */
prints: Array<string>, 
/**
 * The keys of long, narrow tables, which stand beside those.
 */
beside: Array<string>, 
/**
 * How to use it.
 */
note: string, };

/**
 * One thing to mend.
 */
export type InputError = { 
/**
 * Where it is: `layers.0.thickness`.
 */
field: string, 
/**
 * Stable across releases and languages.
 */
code: string, 
/**
 * What is wrong and how to mend it.
 */
message: string, };

export type Light = "pass" | "caution" | "undecided" | "fail";

/**
 * A whole, or else results and inputs, that another calculator can follow. A `*` in a path stands for a row.
 */
export type LinkInfo = { to: string, label: string, whole?: WholeInfo, sends: Array<[string, string]>, sets: [path: string, value: Entry | Row[]][], 
/**
 * Optional inputs without which there is nothing to send.
 */
needs: Array<string>, };

export type List = { title: string, status: Status | null, note: string, cards: Array<Card>, };

/**
 * Something to know before using the numbers.
 */
export type Notice = { 
/**
 * Stable across releases and languages.
 */
code: string, 
/**
 * How much it matters.
 */
severity: Severity, 
/**
 * The path of the input that it is about, if it is about one.
 */
field?: string, 
/**
 * Absent when only results were asked for.
 */
message?: string, 
/**
 * For the page: a change of inputs that would answer it.
 */
suggestion?: SuggestedEdit, };

export type NumberInfo = { measure: string, unit: string, displayUnit: string, default: number | null, min: number | null, max: number | null, excludesMin: boolean, excludesMax: boolean, usual: [number, number] | null, takesDate: boolean, };

export type OptionInfo = { value: string, label: string, };

export type OutputInfo = { 
/**
 * That of a result which the design basis adds begins with `basis.`.
 */
key: string, symbol: string, label: string, 
/**
 * Jiban's own label, if the design basis has replaced it.
 */
originalLabel?: string, measure: string, unit: string, displayUnit: string, headline: boolean, digits: string, 
/**
 * The key of a result that a headline shows with this one, and the words around its `{value}`.
 */
beside?: [string, string], options?: Array<OptionInfo>, 
/**
 * As a table's first column, it lays the rows side by side.
 */
across?: boolean, 
/**
 * A table shows it, or only a link needs it.
 */
unlisted?: boolean, };

export type Prompt = { column: string, 
/**
 * The row that has the day's value, or else one of the day's that has room for it.
 */
row: number | null, 
/**
 * The last value and its day.
 */
last: string, 
/**
 * In the base unit. A value outside it gets the `query`.
 */
expected: [number, number], query: string, };

/**
 * A solve that engineers usually want.
 */
export type Question = { label: string, 
/**
 * A path, in which `*` stands for the lowest row.
 */
vary: string, result: string, target: number, 
/**
 * The key of an input that holds the target, to use instead if it is given.
 */
targetInput: string, };

export type ResultTableInfo = { key: string, title: string, 
/**
 * Whether the report leaves it to the optional appendix.
 */
appendix: boolean, columns: Array<OutputInfo>, };

/**
 * Values to be typed into a table, one stop after another.
 */
export type Round = { 
/**
 * The table's key.
 */
table: string, 
/**
 * The key of the flag that vouches for a row's values, and so is cleared when one changes.
 */
voucher: string, 
/**
 * The day that it is for.
 */
day: string, 
/**
 * Whether that is a date, and not a count of days.
 */
dated: boolean, stops: Array<Stop>, };

export type SectionInfo = { title: string, folded: boolean, fields: Array<string>, };

/**
 * How much a notice matters.
 */
export type Severity = "caution" | "note";

export type Status = { word: string, light: Light, };

/**
 * One line of the working.
 */
export type Step = { 
/**
 * The heading of the group that starts at this step, if one does.
 */
heading?: string, 
/**
 * What the step finds.
 */
title: string, 
/**
 * The equation in symbols.
 */
formula: Expression, 
/**
 * Its right side with the numbers put in. Absent when the value is found numerically.
 */
substituted?: Expression, 
/**
 * The value as displayed, with its unit. Absent when the step only states an equation.
 */
result?: string, 
/**
 * The method, or the paper and equation.
 */
source?: string, 
/**
 * A remark, such as how the step differs from the paper as printed.
 */
note?: string, 
/**
 * Whether the report leaves it to the optional appendix. The other steps work through the governing case.
 */
appendix: boolean, };

export type Stop = { name: string, 
/**
 * The cells that a new row starts with.
 */
stamp: Row, prompts: Array<Prompt>, };

/**
 * A suggested edit as the page gets it.
 */
export type SuggestedEdit = { label: string, 
/**
 * As JSON, which a packed chart can carry.
 */
changes: string, 
/**
 * Where there is a project, the changes go into a new calculation that is named after the button.
 */
copies: boolean, 
/**
 * The path of the box that the cursor then goes to, if any.
 */
asks: string, };

export type TableInfo = { rowName: string, minRows: number, maxRows: number, columns: Array<FieldInfo>, };

/**
 * What a check found.
 */
export type Verdict = "pass" | "fail" | "undecided";

export type WholeInfo = { key: string, name: string, mayBeUnfinished: boolean, };
