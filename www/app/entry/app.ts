// dist/app.js: the page around the calculator. It holds the route, the language and the banners.

import { html, nothing, type TemplateResult } from "lit";
import { loadBuild } from "../../core/workers/background.js";
import { downloadsEnded } from "../../core/engine/download.js";
import { loadLight } from "../../core/engine/light.js";
import type { Locale } from "../../core/types/index.js";
import type { Settings } from "../../core/types/settings.js";
import { systemOf, withChoices } from "../../core/types/units.js";
import { define, Part } from "../../element/parts/base.js";
import type { OnDemand } from "../../element/parts/on-demand.js";
import { iconButton } from "../../element/parts/markup.js";
import { speaker, words as elementWords } from "../../element/state/words.js";
import { BASIS_ROUTE } from "../basis.js";
import { Discards } from "../discards.js";
import { saveFile } from "../files.js";
import { Flow } from "../flow.js";
import { keepOffline, type Offline } from "../offline.js";
import { preferredLocale, remember, rememberInTab } from "../preferences.js";
import { act, laterPages, view } from "./routes.js";
import type { Banner, Shell } from "../shell.js";
import { header } from "../views/header.js";
import { cannotRead, type SaveStatus } from "../views/save-status.js";
import { words } from "../words.js";
import { Workspace, type News } from "../workspace.js";

/** The rest of the app is fetched once the first answer has been drawn, and has had the connection to itself. */
const OFFLINE_AFTER_MS = 1500;

class App extends Part {
  #locale: Settings = preferredLocale();
  #stage: "loading" | "failed" | "ready" = "loading";
  #offline: Offline = { ready: false };
  #moved = false;
  #wasUnsaved = false;
  readonly #banners = new Map<string, Banner>();
  readonly #workspace = new Workspace(
    (news) => this.#heard(news),
    (name) => this.#shell().say("forkName", { name }).trim(),
  );
  readonly #flow = new Flow(this.#workspace, () => this.requestUpdate());

  constructor() {
    super();
    this.#workspace.discards = new Discards(() => this.#shell());
    addEventListener("hashchange", () => this.#arrive());
    void this.#start();
  }

  async #start(): Promise<void> {
    this.#stage = "loading";
    this.requestUpdate();
    this.#stage = await this.#workspace.start(loadLight()).then(
      () => "ready" as const,
      () => "failed" as const,
    );
    this.#act();
    this.requestUpdate();
    const keep = (): Promise<void> =>
      downloadsEnded().then(() => keepOffline("service-worker.js", (state) => this.#offlineChanged(state)));
    if (OFFLINE) setTimeout(() => void keep(), OFFLINE_AFTER_MS);
  }

  #offlineChanged(state: Offline): void {
    const { say, tell } = this.#shell();
    if (state.update && !this.#offline.update) {
      const actions = html`<button type="button" class="primary" @click=${state.update}>${say("updateNow")}</button>`;
      tell("update", { kind: "note", message: say("updateWaiting"), actions, lasting: true });
    }
    // With nothing to keep it on the device, the rest of the app is fetched while the signal lasts.
    const rest = [loadBuild.heavy, laterPages, loadBuild.whole];
    if (state.obstacle) void Promise.allSettled(rest.map((fetch) => fetch()));
    this.#offline = state;
    this.requestUpdate();
  }

  #arrive(): void {
    for (const [key, { lasting }] of this.#banners) if (!lasting) this.#banners.delete(key);
    this.#moved = true;
    this.#act();
    this.requestUpdate();
  }

  #act(): void {
    if (this.#stage === "ready") act(this.#shell(), location.hash);
  }

  #heard(news: News): void {
    if (news === "saving") return this.querySelector<SaveStatus>("jiban-save-status")?.requestUpdate();
    const { say, tell } = this.#shell();
    if (news === "unanswered") tell(news, { kind: "caution", message: say(news) });
    if (news === "forked" || news === "unreadable") tell(news, { kind: "caution", message: say(news), lasting: true });
    if (news === "first-save") {
      if ("storage" in navigator) void navigator.storage.persist?.().catch(() => false);
      const inSafariTab = navigator.vendor.startsWith("Apple") && !matchMedia("(display-mode: standalone)").matches;
      if (inSafariTab && OFFLINE) tell("safari", { kind: "note", message: say("homeScreen"), lasting: true });
    }
    this.requestUpdate();
  }

  /** The same object until the language, a unit or the design basis changes, so that nothing is worked out again. */
  #projectLocale(): Settings {
    const { units: choices, basis } = this.#workspace.project;
    const units = withChoices(systemOf(this.#locale.units) ?? "si", choices);
    if (units !== this.#locale.units || basis !== this.#locale.basis) this.#locale = { ...this.#locale, units, basis };
    return this.#locale;
  }

  #shell(): Shell {
    const locale = this.#projectLocale();
    return {
      locale,
      say: speaker(words, locale.language),
      reader: { locale, say: speaker(elementWords, locale.language) },
      workspace: this.#workspace,
      flow: this.#flow,
      tell: (key, banner) => {
        if (banner) this.#banners.set(key, banner);
        else if (!this.#banners.delete(key)) return;
        this.requestUpdate();
      },
      go: (route, replace) => {
        if (route !== location.hash) history[replace ? "replaceState" : "pushState"](null, "", route);
        this.#arrive();
      },
    };
  }

  readonly #choose = (key: keyof Locale, value: string): void => {
    if (key === "language") rememberInTab(key, value);
    else remember(key, value);
    this.#locale = { ...this.#locale, [key]: value };
    this.requestUpdate();
  };

  protected override render(): TemplateResult {
    const shell = this.#shell();
    const { say, reader } = shell;
    if (this.#stage === "ready") this.#flow.update(shell.locale, say("sourcePending"));
    document.documentElement.lang = shell.locale.language;
    const waiting = html`<p class="page" role="status">
      ${reader.say(this.#stage === "failed" ? "loadFailed" : "loading")}
      ${this.#stage === "failed" ? html`<button type="button" @click=${() => void this.#start()}>${reader.say("retry")}</button>` : nothing}
    </p>`;
    return html`${header(shell, this.#choose, this.#offline)}
      <main>${this.#stage === "ready" ? [this.#storageFault(shell), view(shell, location.hash)] : waiting}</main>
      <footer>
        Jiban
        ${VERSION}${HOSTED ? html` · <a href="manual/${shell.locale.language}/index.html">${say("manual")}</a>` : nothing}
      </footer>
      <aside class="banners" popover="manual" aria-label=${say("messages")} aria-live="polite">
        ${this.#bannerList(shell)}
      </aside>`;
  }

  #storageFault(shell: Shell): TemplateResult | typeof nothing {
    if (this.#workspace.others !== "unreadable") return nothing;
    return cannotRead(shell, shell.say("storageUnreadable"), () => this.#workspace.resume());
  }

  #bannerList(shell: Shell): TemplateResult[] {
    const save = html`<button type="button" class="primary" @click=${() => void saveFile(shell)}>
      ${shell.say("saveFile")}
    </button>`;
    const banner = ({ kind, message, actions }: Banner, key?: string): TemplateResult =>
      html`<div class="banner ${kind}">
        <p>${message}</p>
        ${actions} ${key ? iconButton("fail", shell.say("dismiss"), () => shell.tell(key)) : nothing}
      </div>`;
    const state = this.#workspace.saveState;
    const risk = state === "failed" ? "unsaved" : state === "deleted" ? "deletedElsewhere" : undefined;
    const unsaved = risk ? [banner({ kind: "caution", message: shell.say(risk), actions: save })] : [];
    return [...unsaved, ...Array.from(this.#banners, ([key, shown]) => banner(shown, key))];
  }

  protected override updated(): void {
    const { unsaved } = this.#workspace;
    // Shown afresh, the banners rise above an open dialog, such as the day's round.
    if (unsaved && !this.#wasUnsaved)
      for (const shown of [false, true]) this.querySelector<HTMLElement>(".banners")?.togglePopover?.(shown);
    this.#wasUnsaved = unsaved;
    // The views render in turn, and their headings are there by the next frame.
    const view = this.querySelector<OnDemand>("main > jiban-on-demand")?.ready();
    void Promise.resolve(view).then(() => requestAnimationFrame(this.#announce));
  }

  readonly #announce = (): void => {
    const heading = this.querySelector("h1");
    document.title = heading ? `${heading.textContent} · Jiban` : "Jiban";
    if (!this.#moved) return;
    this.#moved = false;
    scrollTo(0, 0);
    if (!this.contains(document.activeElement) || document.activeElement?.matches("a"))
      heading?.focus({ preventScroll: true });
    if (location.hash === BASIS_ROUTE) this.querySelector("jiban-basis")?.scrollIntoView({ block: "nearest" });
  };
}

define("jiban-app", App);
