// The panels, behind tabs if there are enough of them to need it.

import { html, noChange, nothing, type TemplateResult } from "lit";
import type { Preview } from "../../core/types/preview.js";
import { icon } from "../parts/markup.js";
import { cautionsOf } from "../report/report.js";
import type { Scene } from "../state/scene.js";
import type { Success } from "../state/session.js";
import { shownCharts } from "./charts.js";
import type { Tab } from "./navigation.js";
import { PANELS } from "./panels.js";

const TABS = Object.keys(PANELS) as Tab[];
const FEWEST_TABBED = 3;

function needsReading(answer: Preview): boolean {
  return cautionsOf(answer).length > 0 || answer.checks.some(({ passes }) => !passes);
}

/** Even passes come before the charts, since their table says what was not checked. */
function firstTab({ calculator, state }: Scene, answer: Preview, tabs: Tab[]): Tab | undefined {
  // A day's record gets its verdicts only as it is filled in.
  if (needsReading(answer) || calculator.daily) return "checks";
  if (tabs.includes("studies") && Object.values(state.studies ?? {}).some(Boolean)) return "studies";
  return answer.checks.length > 0 ? "checks" : tabs.find((tab) => tab !== "checks");
}

function tabBar({ context: { say }, navigation, root }: Scene, answer: Preview, tabs: Tab[], chosen: Tab): unknown {
  const pressed = (event: KeyboardEvent): void => {
    const at = tabs.indexOf(chosen);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = to === undefined ? undefined : tabs.at(to);
    if (!tab) return;
    event.preventDefault();
    root.querySelector<HTMLElement>(`#${tab}-tab`)?.focus({ preventScroll: true });
    void navigation.choose(tab);
  };
  return html`<div class="tab-bar" part="tabs" role="tablist" @keydown=${pressed}>
    ${tabs.map(
      (tab) =>
        html`<button
          type="button"
          role="tab"
          id="${tab}-tab"
          aria-controls="${tab}-panel"
          aria-selected=${tab === chosen}
          tabindex=${tab === chosen ? 0 : -1}
          @click=${() => navigation.choose(tab)}
        >
          ${tab === "checks" && needsReading(answer) ? icon("caution") : nothing}${say(tab)}
        </button>`,
    )}
  </div>`;
}

export function tabbedPanels(scene: Scene, good: Success): TemplateResult {
  const [{ context, navigation }, { answer }] = [scene, good];
  const asked = TABS.filter((tab) => context.view.shows(tab === "checks" ? "notices" : tab));
  const isTabbed = asked.length >= FEWEST_TABBED;
  const tabs = TABS.filter((tab) =>
    tab === "charts" ? shownCharts(scene, answer).length > 1 : tab === "checks" || asked.includes(tab),
  );
  navigation.tab ??= firstTab(scene, answer, tabs);
  const chosen = tabs.find((tab) => tab === navigation.tab) ?? "checks";
  // A hidden panel is emptied, except that a study is left as it stands and so goes on running.
  const panel = (tab: Tab): unknown =>
    tabs.includes(tab)
      ? html`<div
          class="output"
          id="${tab}-panel"
          role=${isTabbed ? "tabpanel" : nothing}
          aria-labelledby=${isTabbed ? `${tab}-tab` : nothing}
          tabindex=${isTabbed ? 0 : nothing}
          ?hidden=${isTabbed && tab !== chosen}
        >
          ${!isTabbed || tab === chosen ? PANELS[tab](scene, good, isTabbed) : tab === "studies" ? noChange : nothing}
        </div>`
      : nothing;
  return html`${isTabbed ? tabBar(scene, answer, tabs, chosen) : nothing}
    <div class="panels">${TABS.map(panel)}<slot></slot></div>`;
}
