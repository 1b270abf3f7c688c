// The script of each of the manual's pages.

import { showReadiness } from "./readiness.js";
import { startSearch } from "./search/box.js";

/** The whole release is fetched once the chapter's calculators have had the connection to themselves. */
const OFFLINE_AFTER_MS = 1500;

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

const [box, list, status] = ["input", "ol", "p"].map((name) => find(`.search ${name}`));
if (box instanceof HTMLInputElement && list && status) startSearch(box, list, status);

const [menu, current] = [find("#chapters"), find("#chapters [aria-current]")];
if (menu && current) menu.scrollTop = current.offsetTop - menu.clientHeight / 2;

const [readiness, update] = [find(".readiness span"), find(".readiness button")];
if (OFFLINE && readiness && update)
  addEventListener("load", () => setTimeout(() => void showReadiness(readiness, update), OFFLINE_AFTER_MS));
