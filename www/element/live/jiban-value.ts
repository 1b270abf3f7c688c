import { css, html, LitElement, nothing, type CSSResultGroup, type PropertyDeclarations } from "lit";
import { JibanCalc } from "../jiban-calc.js";
import { define } from "../parts/base.js";
import type { JibanValueElement } from "../public.js";
import { languageAround, speaker } from "../state/words.js";
import { mistake, PHRASERS, type Phrase } from "./phrases.js";
import { watchers } from "./reading.js";
import { liveWords, type LiveSay } from "./words.js";

const SUBJECTS = ["result", "input", "verdict"] as const;

/**
 * A result, an input or a verdict of a `<jiban-calc>`, in the author's own sentence. docs/embedding.md explains it.
 *
 * @tag jiban-value
 * @slot - Shown only where the calculator cannot run.
 * @csspart value - A result or an input, with its unit.
 * @csspart pass - A verdict that passes.
 * @csspart fail - A verdict that fails.
 * @csspart undecided - No verdict, or no such check.
 * @csspart pending - The ellipsis that stands while an answer is on its way.
 * @csspart none - The dash that stands for no value.
 * @csspart mistake - The message about a mistake in the attributes.
 */
export class JibanValue extends LitElement implements JibanValueElement {
  static override styles: CSSResultGroup = css`
    [part="value"] {
      white-space: nowrap;
    }
    [part="mistake"] {
      outline: 1px dashed;
    }
  `;

  static override properties: PropertyDeclarations = { for: {}, result: {}, input: {}, verdict: {} };

  /** The `id` of a `<jiban-calc>`. */
  declare for: string | undefined;
  /** A result's key, such as `thrust` or `basis.count`. */
  declare result: string | undefined;
  /** An input's path, such as `spacing` or `layers.0.thickness`. */
  declare input: string | undefined;
  /** A check's code, or empty for the worst of all the checks. */
  declare verdict: string | undefined;

  readonly #refresh = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    watchers.add(this.#refresh);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    watchers.delete(this.#refresh);
  }

  protected override render(): unknown {
    if (!this.isConnected) return nothing;
    const say = speaker(liveWords, languageAround(this));
    const named = (this.getRootNode() as Document | ShadowRoot).getElementById(this.for ?? "");
    // In an old browser, a message has taken the calculator's place.
    if (named?.localName === "jiban-calc" && !(named instanceof JibanCalc)) return html`<slot></slot>`;
    const { text, kind } = this.#phrase(say, named);
    const label = kind === "none" ? say("noValue") : undefined;
    return html`<span part=${kind} role=${label ? "img" : nothing} aria-label=${label ?? nothing}>${text}</span>`;
  }

  #phrase(say: LiveSay, named: Element | null): Phrase {
    const [subject, ...others] = SUBJECTS.filter((name) => typeof this[name] === "string");
    if (!subject || others.length > 0) return mistake(say("oneSubject"));
    if (!(named instanceof JibanCalc)) return mistake(say("noCalculator", { id: this.for ?? "" }));
    const { reader, calculation, isPending } = named.reading;
    const phrase = calculation && PHRASERS[subject](reader, calculation, this[subject] ?? "");
    return phrase ?? (isPending ? { text: "…", kind: "pending" } : { text: "–", kind: "none" });
  }
}

define("jiban-value", JibanValue);
