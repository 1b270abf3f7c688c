import type { TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { loadHelp, type Helps } from "../../core/light.js";
import { onDemand } from "../parts/on-demand.js";
import type { Reader } from "../state/context.js";

/** Help is fetched when it is first opened, and afresh in another language. */
export function withHelp(reader: Reader, content: (helps: Helps) => TemplateResult): unknown {
  const { language } = reader.locale;
  return keyed(language, onDemand(reader, loadHelp[language], content));
}
