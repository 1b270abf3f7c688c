// Paths of inputs: a key, `table.row` or `table.row.column`.

/** The key of the input or table that `path` is in. */
export function keyOf(path: string): string {
  return path.split(".")[0] ?? "";
}

/** Whether `path` is `place`, or lies within it. */
export function isUnder(path: string, place: string): boolean {
  return `${path}.`.startsWith(`${place}.`);
}

/** What a change at `path` changes. A new row changes its whole table. */
export function changedBy(path: string): string {
  return path.replace(/\.\d+$/, "");
}

/** The same cell in every row. */
export function inEveryRow(path: string): string {
  return path.replace(/\.\d+\./, ".*.");
}

/** `pattern`, with the row of `path` for its `*`. */
export function inRowOf(pattern: string, path: string): string {
  return pattern.replace("*", path.split(".")[1] ?? "");
}

/** What `known` has for `path`, or for its cell in every row. */
export function lookUp<Value>(known: Record<string, Value> | undefined, path: string): Value | undefined {
  return known?.[path] ?? known?.[inEveryRow(path)];
}

/** Whether the two agree as far as both go. A `*` in either stands for any row. */
export function overlaps(one: string, other: string): boolean {
  const parts = other.split(".");
  return one
    .split(".")
    .slice(0, parts.length)
    .every((part, at) => part === parts[at] || part === "*" || parts[at] === "*");
}
