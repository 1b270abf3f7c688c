// The other inputs through which a reader could change a quantity that is locked.

import type { CalculatorInfo, FieldInfo } from "../../core/types/index.js";
import { fieldAt } from "./inputs.js";
import { inRowOf, keyOf, overlaps } from "./paths.js";
import { quantities } from "./variants.js";

/** Its path less its key: nothing, `layers.2.` or `layers.*.`. */
function prefixOf(path: string): string {
  return path.slice(0, path.lastIndexOf(".") + 1);
}

/** `path`, the other ways to give its quantity, and the inputs that are part of those ways alone. */
function waysToGive(calculator: CalculatorInfo, path: string): string[] {
  const [field, prefix] = [fieldAt(calculator, path), prefixOf(path)];
  const siblings = fieldAt(calculator, keyOf(prefix))?.table?.columns ?? calculator.fields;
  const variants = quantities(siblings).find((known) => field && known.includes(field)) ?? [];
  const isPart = ({ belongsTo }: FieldInfo): boolean =>
    variants.some(({ key }) => belongsTo.includes(key)) && !belongsTo.includes(field?.key ?? "");
  return [...variants, ...siblings.filter(isPart)].map(({ key }) => prefix + key);
}

/** Pairs of paths, of which the first takes precedence. `isInRow` if it does so in its own row alone. */
function precedences({ fields }: CalculatorInfo): [over: string, under: string, isInRow: boolean][] {
  const pairs = (field: FieldInfo, prefix: string, siblings: FieldInfo[]): [string, string, boolean][] =>
    // A column whose blank is “as above” overrides its namesake on the form.
    [...field.overrides, ...(prefix && field.derived ? [field.key] : [])].map((path) => {
      const isInRow = path !== field.key && siblings.some(({ key }) => key === path);
      return [prefix + field.key, isInRow ? prefix + path : path, isInRow];
    });
  return fields.flatMap((field) => {
    const columns = field.table?.columns ?? [];
    return [...pairs(field, "", []), ...columns.flatMap((column) => pairs(column, `${field.key}.*.`, columns))];
  });
}

/** The paths whose values could take the place of the one at `path`. A `*` stands for every row. */
export function rivalsOf(calculator: CalculatorInfo, path: string): string[] {
  const ways = waysToGive(calculator, path);
  const overriding = precedences(calculator).flatMap(([over, under, isInRow]) =>
    fieldAt(calculator, under) && ways.some((way) => overlaps(under, way))
      ? waysToGive(calculator, isInRow && prefixOf(path) ? inRowOf(over, path) : over)
      : [],
  );
  // A cell goes with its table, if another input can stand in for that.
  const forTable = prefixOf(path) ? waysToGive(calculator, keyOf(path)).filter((key) => key !== keyOf(path)) : [];
  return [...ways, ...overriding, ...forTable];
}
