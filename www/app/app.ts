// dist/app.js: the page around the calculator.

import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { catalogue } from "../core/display.js";
import { init } from "../core/runtime.js";
import type { LinkInfo, Locale } from "../core/types.js";
import { define, Part } from "../element/base.js";
import "../element/jiban-calc.js";
import { speaker } from "../element/words.js";
import { header } from "./header.js";
import { questions } from "./home.js";
import { send } from "./links.js";
import { preferredLocale, rememberChoice } from "./preferences.js";
import { words } from "./words.js";

class App extends Part {
  static override properties: PropertyDeclarations = { locale: { state: true } };

  declare locale: Required<Locale>;

  constructor() {
    super();
    this.locale = preferredLocale();
    addEventListener("hashchange", () => this.requestUpdate());
    // The calculator reports a failure to load, in place.
    init().then(
      () => this.requestUpdate(),
      () => undefined,
    );
  }

  readonly #choose = (key: keyof Locale, value: string): void => {
    rememberChoice(key, value);
    this.locale = { ...this.locale, [key]: value };
  };

  #send(link: LinkInfo): void {
    const [element, target] = [
      this.querySelector("jiban-calc"),
      catalogue(this.locale).find(({ id }) => id === link.to),
    ];
    const inputs =
      element?.answer?.ok && target && send(link, element.answer, target, target.examples[0]?.inputs ?? {});
    if (!element || !inputs) return;
    element.state = { calculator: link.to, inputs };
    location.hash = `#/${link.to}`;
  }

  protected override render(): TemplateResult {
    const { language, units } = this.locale;
    const [say, all] = [speaker(words, language), catalogue(this.locale)];
    const chosen = all.find(({ id }) => location.hash === `#/${id}`);
    const calculator = chosen ?? all[0];
    document.documentElement.lang = language;
    return html`${header(say, this.locale, this.#choose)}
      <main>
        ${
          chosen
            ? html`<div class="title">
                <h1>${chosen.title}</h1>
                <p>${chosen.summary}</p>
              </div>`
            : html`<div class="title"><h1>${say("ask")}</h1></div>
                ${questions(all)}`
        }
        <jiban-calc calculator=${calculator?.id ?? "earth-pressure"} lang=${language} units=${units}>
          <div class="actions">
            ${calculator?.links.map((link) => html`<button type="button" @click=${() => this.#send(link)}>${link.label}</button>`)}
          </div>
        </jiban-calc>
      </main>`;
  }
}

define("jiban-app", App);
