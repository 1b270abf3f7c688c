// A page's first answer is painted before its forms and charts are made, which take twice as long.

import { afterPaint } from "./after-paint.js";

let painted: Promise<void> | undefined;
let isOver = false;

/** Whether the first answer has yet to be painted. If so, `resume` is called once it has been. */
export function awaitsFirstPaint(resume: () => void): boolean {
  if (isOver) return false;
  painted ??= afterPaint().then(() => void (isOver = true));
  void painted.then(resume);
  return true;
}
