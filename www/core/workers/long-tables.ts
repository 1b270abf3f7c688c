// Copying a long table row by row, to a worker or into storage, would hold up the page. It goes as text instead, in
// blocks, of which only those that have changed are written out again.

import { exactJson, isObject } from "../engine/wire.js";

const BLOCK = 2000;
/** Down to a table in a calculation in a project. */
const DEPTH = 4;
const LONGEST_TURN_MS = 10;

interface Packed {
  packedRows: (string | unknown[])[];
}

/** By a block's first row. Rows are never changed in place. */
const written = new WeakMap<object, { rows: unknown[]; text: string }>();

/** Each row is the place of its keys among `shapes`, and then its values. That halves the text. */
type Block = [shapes: string[][], rows: [number, ...unknown[]][]];

/** Nothing, if JSON would change the rows. */
function write(rows: unknown[]): string {
  if (!rows.every(isObject)) return "";
  const shapes: string[][] = [];
  const compact = rows.map((row) => {
    const keys = Object.keys(row).filter((key) => row[key] !== undefined);
    const known = shapes.findIndex(
      (shape) => shape.length === keys.length && shape.every((key, at) => key === keys[at]),
    );
    return [known < 0 ? shapes.push(keys) - 1 : known, ...keys.map((key) => row[key])];
  });
  return exactJson([shapes, compact]);
}

function read(text: string): unknown[] {
  const [shapes, rows] = JSON.parse(text) as Block;
  return rows.map((row) => Object.fromEntries(shapes[row[0]]?.map((key, at) => [key, row[at + 1]]) ?? []));
}

function block(rows: unknown[]): string | unknown[] {
  const [first] = rows;
  if (!isObject(first)) return rows;
  let known = written.get(first);
  if (known?.rows.length !== rows.length || known.rows.some((row, at) => row !== rows[at]))
    written.set(first, (known = { rows, text: write(rows) }));
  return known.text || rows;
}

function rewritten(value: unknown, rewrite: (part: object) => unknown, depth: number): unknown {
  if (typeof value !== "object" || !value) return value;
  const [own, inner] = [rewrite(value), (part: unknown): unknown => rewritten(part, rewrite, depth - 1)];
  if (own || depth === 0) return own ?? value;
  if (Array.isArray(value)) return value.map(inner);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
}

function unpack({ packedRows }: Partial<Packed>): unknown[] | undefined {
  if (!Array.isArray(packedRows)) return undefined;
  return packedRows.flatMap((rows) => (typeof rows === "string" ? read(rows) : rows));
}

function blocksOf(part: object): unknown[][] | undefined {
  if (!Array.isArray(part) || part.length <= BLOCK) return undefined;
  const count = Math.ceil(part.length / BLOCK);
  return Array.from({ length: count }, (_, at): unknown[] => part.slice(at * BLOCK, (at + 1) * BLOCK));
}

function withBlocks<Value>(value: Value, pack: (blocks: unknown[][]) => Packed["packedRows"]): Value {
  const standIn = (part: object): Packed | undefined => {
    const blocks = blocksOf(part);
    return blocks && { packedRows: pack(blocks) };
  };
  return rewritten(value, standIn, DEPTH) as Value;
}

/** For a page that is being left, and will get no further turn. */
export function packedAtOnce<Value>(value: Value): Value {
  return withBlocks(value, (blocks) => blocks.map(block));
}

/** A table that is all new takes a while, so the page is given a turn now and then. */
export async function packed<Value>(value: Value): Promise<Value> {
  const tables: Packed["packedRows"][] = [];
  const copy = withBlocks(value, (blocks) => {
    tables.push(blocks);
    return blocks;
  });
  // The task that brought the table has its own work, so the first block waits too.
  let rested = -Infinity;
  for (const blocks of tables) {
    for (const [at, rows] of blocks.entries()) {
      if (performance.now() - rested > LONGEST_TURN_MS) {
        await new Promise((resume) => setTimeout(resume));
        rested = performance.now();
      }
      blocks[at] = block(rows as unknown[]);
    }
  }
  return copy;
}

export function unpacked<Value>(value: Value): Value {
  return rewritten(value, unpack, DEPTH) as Value;
}
