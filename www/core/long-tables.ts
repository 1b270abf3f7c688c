// Copying a long table row by row, to a worker or into storage, would hold up the page. It goes as text instead, in
// blocks, of which only those that have changed are written out again.

import { exactJson } from "./wire.js";

const BLOCK = 2000;
/** Down to a table in a calculation in a project. */
const DEPTH = 4;

interface Packed {
  packedRows: (string | unknown[])[];
}

/** By a block's first row. Rows are never changed in place. */
const written = new WeakMap<object, { rows: unknown[]; text: string }>();

/** The rows themselves, if JSON would change them. */
function block(rows: unknown[]): string | unknown[] {
  const [first] = rows;
  if (typeof first !== "object" || !first) return rows;
  let known = written.get(first);
  if (known?.rows.length !== rows.length || known.rows.some((row, at) => row !== rows[at]))
    written.set(first, (known = { rows, text: exactJson(rows) }));
  return known.text || rows;
}

function rewritten(value: unknown, rewrite: (part: object) => unknown, depth: number): unknown {
  if (typeof value !== "object" || !value) return value;
  const [own, inner] = [rewrite(value), (part: unknown): unknown => rewritten(part, rewrite, depth - 1)];
  if (own || depth === 0) return own ?? value;
  if (Array.isArray(value)) return value.map(inner);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
}

function pack(part: object): Packed | undefined {
  if (!Array.isArray(part) || part.length <= BLOCK) return undefined;
  const blocks = { length: Math.ceil(part.length / BLOCK) };
  return { packedRows: Array.from(blocks, (_, at) => block(part.slice(at * BLOCK, (at + 1) * BLOCK))) };
}

function unpack({ packedRows }: Partial<Packed>): unknown[] | undefined {
  if (!Array.isArray(packedRows)) return undefined;
  return packedRows.flatMap((rows) => (typeof rows === "string" ? (JSON.parse(rows) as unknown[]) : rows));
}

export function packed<Value>(value: Value): Value {
  return rewritten(value, pack, DEPTH) as Value;
}

export function unpacked<Value>(value: Value): Value {
  return rewritten(value, unpack, DEPTH) as Value;
}
