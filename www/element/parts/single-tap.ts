// A removal slides another button under the finger, which the second half of a double tap would press.

const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_PX = 32;

/** A click handler that does `act`, and then lets a second tap on the same spot do nothing, whatever is there by then. */
export function singleTap(act: () => unknown): (first: MouseEvent) => void {
  return (first) => {
    const swallow = (next: MouseEvent): void => {
      // The events' own times count, since a slow redraw may hold the second tap back.
      const isSoon = next.timeStamp - first.timeStamp < DOUBLE_TAP_MS;
      const isNear = Math.hypot(next.clientX - first.clientX, next.clientY - first.clientY) < DOUBLE_TAP_PX;
      if (!isSoon || !isNear) return removeEventListener("click", swallow, true);
      next.preventDefault();
      next.stopPropagation();
    };
    // A key's click has no count, and no place.
    if (first.detail > 0) addEventListener("click", swallow, true);
    act();
  };
}
