// A value that came from a laboratory carries its specimen's name, which so goes wherever it goes and is gone once it is changed.

import type { FieldInfo, Row } from "../../core/types/index.js";

/** Each specimen that `row` has values from, with the columns that hold them. */
export function specimensIn(row: Row | undefined, columns: FieldInfo[]): [string, FieldInfo[]][] {
  const found = new Map<string, FieldInfo[]>();
  for (const column of columns) {
    const entry = row?.[column.key];
    const specimen = typeof entry === "object" && entry?.specimen;
    if (specimen) found.set(specimen, [...(found.get(specimen) ?? []), column]);
  }
  return [...found];
}
