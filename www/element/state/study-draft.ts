// A study's request while it is being written. It may come from a file, so nothing about its shape is assumed.

import type { CalculatorInfo, Inputs, Question, State, StudyKind } from "../../core/types/index.js";
import { isUsed } from "./context.js";
import { fieldAt, inputName, isRecord, rowsOf, valueAt } from "./inputs.js";

export const KINDS: StudyKind[] = ["solve", "sweep", "reliability"];

/** A longer table holds readings, whose cells would bury the other inputs in a menu. */
const MOST_ROWS = 30;

export function partOf(draft: unknown, path: string): unknown {
  const step = (value: unknown, key: string): unknown =>
    Array.isArray(value) ? value[Number(key)] : isRecord(value) ? value[key] : undefined;
  return path.split(".").reduce(step, draft);
}

export function textOf(draft: unknown, path: string): string {
  const part = partOf(draft, path);
  return typeof part === "string" ? part : "";
}

export function listOf(draft: unknown, path: string): unknown[] {
  const part = partOf(draft, path);
  return Array.isArray(part) ? part.slice(0, 50) : [];
}

export function withPart(draft: unknown, path: string, value: unknown): unknown {
  const [key = "", ...rest] = path.split(".");
  const inner = rest.length > 0 ? withPart(partOf(draft, key), rest.join("."), value) : value;
  if (!/^\d+$/.test(key)) return { ...(isRecord(draft) ? draft : {}), [key]: inner };
  // The only lists that start from nothing are pairs.
  const items: unknown[] = Array.isArray(draft) ? draft : [null, null];
  return Object.assign([...items], { [key]: inner ?? null });
}

/** Each numeric input that the chosen method uses: its path and its name. */
export function numericInputs(calculator: CalculatorInfo, inputs: Inputs): [path: string, name: string][] {
  const { fields } = calculator;
  return fields
    .filter((field) => isUsed(field, fields, inputs))
    .flatMap(({ key, label, number, table }): [string, string][] => {
      if (number) return [[key, label]];
      const columns = table?.columns.filter((column) => column.number && isUsed(column, fields, inputs)) ?? [];
      return rowsOf(inputs[key])
        .slice(0, MOST_ROWS)
        .flatMap((cells, row) =>
          columns
            .filter((column) => isUsed(column, table?.columns ?? [], cells))
            .map((column): [string, string] => {
              const path = `${key}.${row}.${column.key}`;
              return [path, inputName(calculator, path)];
            }),
        );
    });
}

/** A `*` is the lowest row that uses the input. None, if no row does. */
function variedBy({ vary }: Question, { fields }: CalculatorInfo, inputs: Inputs): string | undefined {
  const [key = "", row, column] = vary.split(".");
  if (row !== "*") return vary;
  const columns = fields.find((field) => field.key === key)?.table?.columns ?? [];
  const uses = (cells: Inputs): boolean =>
    columns.some((field) => field.key === column && isUsed(field, columns, cells));
  const lowest = rowsOf(inputs[key]).map(uses).lastIndexOf(true);
  return lowest < 0 ? undefined : vary.replace("*", String(lowest));
}

/** What the input `key` requires, as entered or as the design basis has it. Nothing, if partial factors replace it. */
export function limitIn(calculator: CalculatorInfo, inputs: Inputs, key: string): Inputs[string] {
  const field = fieldAt(calculator, key);
  return field?.unused ? undefined : (inputs[key] ?? field?.fromBasis);
}

export function fromQuestion(question: Question, calculator: CalculatorInfo, inputs: Inputs): unknown {
  const value = limitIn(calculator, inputs, question.targetInput) ?? question.target;
  return { vary: variedBy(question, calculator, inputs), target: { result: question.result, value } };
}

/** Those that these inputs have something to vary for, and whose target still decides a check. */
export function openQuestions(calculator: CalculatorInfo, inputs: Inputs): Question[] {
  return calculator.questions.filter(
    (question) => variedBy(question, calculator, inputs) && !fieldAt(calculator, question.targetInput)?.unused,
  );
}

/** The input that holds the limit on the result that `draft` solves for, if there is one. */
export function limitOf({ questions }: CalculatorInfo, draft: unknown): string {
  return questions.find(({ result }) => result === textOf(draft, "target.result"))?.targetInput ?? "";
}

/** `state` with other inputs. A solve that aimed at a limit among them goes on aiming at it. */
export function keepingAim(calculator: CalculatorInfo, state: State, inputs: Inputs): State {
  const draft = state.studies?.solve;
  const limit = limitOf(calculator, draft);
  const [before, after] = [state.inputs[limit], inputs[limit]];
  if (before === after || JSON.stringify(before) !== JSON.stringify(partOf(draft, "target.value")))
    return { ...state, inputs };
  return { ...state, inputs, studies: { ...state.studies, solve: withPart(draft, "target.value", after) } };
}

/** Somewhere to start, about `result`. The scatter is left for the engineer to enter, since none can be assumed. */
export function firstDraft(kind: StudyKind, calculator: CalculatorInfo, inputs: Inputs, result: string): unknown {
  const given = numericInputs(calculator, inputs).filter(([path]) => valueAt(inputs, path) !== undefined);
  const usual = calculator.questions.find((question) => question.result === result) ?? calculator.questions[0];
  const field = given.find(([path]) => usual && path === variedBy(usual, calculator, inputs))?.[0] ?? given[0]?.[0];
  const limit = usual?.result === result ? limitIn(calculator, inputs, usual.targetInput) : undefined;
  if (kind === "solve") return { vary: field, target: { result, value: limit } };
  if (kind === "sweep") return { fields: [{ field }], result };
  return { uncertain: [{ distribution: "lognormal" }], failure: { result } };
}
