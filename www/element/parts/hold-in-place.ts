/** Long enough for new charts to find their height. */
const SETTLING_MS = 400;

/** Scrolls by as much as `anchor` is pushed down the page, while what is about to appear above it settles. */
export function holdInPlace(anchor: Element): void {
  if (getComputedStyle(anchor).position === "sticky") return;
  const place = (): number => anchor.getBoundingClientRect().top + scrollY;
  let held = place();
  const observer = new ResizeObserver(() => {
    const pushed = place() - held;
    held += pushed;
    scrollBy(0, pushed);
  });
  // The browser's own anchoring would scroll as much again, where it works. And a short page has no room to scroll.
  const { style } = document.documentElement;
  Object.assign(style, { overflowAnchor: "none", minHeight: "200vh" });
  observer.observe(anchor.parentElement ?? anchor);
  setTimeout(() => {
    observer.disconnect();
    Object.assign(style, { overflowAnchor: "", minHeight: "" });
  }, SETTLING_MS);
}
