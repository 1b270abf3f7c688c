// Where the user is in a calculator: the chosen tab, and the chart that fills the screen.

import type { LitElement } from "lit";

export type Tab = "charts" | "checks" | "results" | "working" | "studies";

/** A panel that shows less of itself than this is scrolled to. */
const LEAST_IN_VIEW = 160;

export class Navigation {
  /** None until the first answer has chosen one. */
  tab: Tab | undefined;
  /** The id of the chart. */
  fullScreen: string | undefined;
  readonly #host: LitElement;

  constructor(host: LitElement) {
    this.#host = host;
  }

  #find<Found extends HTMLElement>(selector: string): Found | null {
    return this.#host.renderRoot.querySelector<Found>(selector);
  }

  #render(): Promise<boolean> {
    this.#host.requestUpdate();
    return this.#host.updateComplete;
  }

  /** As from the tab bar, which stays where it is unless the panel would be out of sight. */
  async choose(tab: Tab): Promise<void> {
    const [panels, bar] = [this.#find(".panels"), this.#find(".tab-bar")];
    if (!panels || !bar) return;
    const { top } = panels.getBoundingClientRect();
    const isInView = top > bar.getBoundingClientRect().top && top < innerHeight - LEAST_IN_VIEW;
    // A shorter panel must not pull the page down. An iframe can be far taller than the screen.
    panels.style.minHeight = isInView ? `${Math.min(innerHeight - top, screen.height)}px` : "";
    this.tab = tab;
    await this.#render();
    if (!isInView) panels.scrollIntoView({ block: "start" });
  }

  /** As from a link: opens whatever `selector` is behind, and moves the view and the focus to it. */
  async visit(tab: Tab, selector: string): Promise<void> {
    this.leaveFullScreen();
    this.tab = tab;
    await this.#render();
    const target = this.#find(selector);
    target?.closest("details")?.setAttribute("open", "");
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: "start" });
  }

  /** A modal dialog, since iPadOS and iframes cannot rely on the Fullscreen API. */
  async enterFullScreen(chart: string): Promise<void> {
    this.fullScreen = chart;
    await this.#render();
    this.#find<HTMLDialogElement>(".full-screen")?.showModal();
  }

  readonly leaveFullScreen = (): void => {
    if (this.fullScreen === undefined) return;
    this.#find<HTMLDialogElement>(".full-screen")?.close();
    this.fullScreen = undefined;
    this.#host.requestUpdate();
  };
}
