/** `list.toSpliced`, which Safari lacks before 16 and Chrome before 110. */
export function spliced<T>(list: readonly T[], start: number, count: number, ...items: T[]): T[] {
  const copy = [...list];
  copy.splice(start, count, ...items);
  return copy;
}
