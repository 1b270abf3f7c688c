/** A tab or an iframe that is out of sight gets no frames. */
const LATEST_MS = 100;

/** Settles once the next frame has been painted, and where the browser allows, ahead of whatever else is waiting. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      if (typeof scheduler === "undefined") setTimeout(resolve);
      else void scheduler.postTask(resolve, { priority: "user-blocking" });
    });
    setTimeout(resolve, LATEST_MS);
  });
}
