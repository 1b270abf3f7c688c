// The paper's size and the running footer.

import type { Calculation } from "../../core/types/project.js";
import { remembered } from "../preferences.js";
import type { Shell } from "../shell.js";
import { reportSpeaker } from "./words.js";

export const PAPERS: [size: string, name: string][] = [
  ["A4", "A4"],
  ["letter", "Letter"],
];

/** Safari before 16.4 cannot adopt it, and would ignore it anyway. */
const pageRule = document.adoptedStyleSheets && new CSSStyleSheet();
if (pageRule) document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageRule];

/** `chosen` stands in where the choice cannot be stored. */
export function paperSize({ locale }: Shell, chosen = remembered("paper")): string {
  const isLetter = chosen ? chosen === "letter" : locale.language === "en" && /-(US|CA)$/.test(navigator.language);
  return isLetter ? "letter" : "A4";
}

export function setUpPages(shell: Shell, items: Calculation[], size: string): void {
  const { job, name, revision } = shell.workspace.project;
  const footer = [
    job,
    items.length === 1 ? items[0]?.name : name,
    revision && reportSpeaker(shell)("revisionIs", { revision }),
    `Jiban ${VERSION}`,
  ].flatMap((text) => (text ? CSS.escape(text.slice(0, 60)) : []));
  pageRule?.replaceSync(`@page { size: ${size}; @bottom-left { content: "${footer.join(" · ")}"; } }`);
}
