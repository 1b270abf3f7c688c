// The Embed action: HTML that puts the calculation on screen into another page.

import { html } from "lit";
import { describe } from "../core/catalogue.js";
import type { State } from "../core/types.js";
import { picker } from "../element/parts/markup.js";
import { copy } from "./sharing.js";
import type { Shell } from "./shell.js";

function quoted(text: string): string {
  return `'${text.replace(/[&'<]/g, (character) => `&#${character.charCodeAt(0)};`)}'`;
}

function snippet({ locale }: Shell, state: State, kind: string): string {
  const calculator = describe(state.calculator, locale);
  // The attribute is laid over the first example, so whatever that has and this lacks is cleared.
  const cleared = Object.fromEntries(Object.keys(calculator?.examples[0]?.inputs ?? {}).map((key) => [key, null]));
  const attributes: Record<string, string> = {
    calculator: state.calculator,
    lang: locale.language,
    units: locale.units,
    inputs: JSON.stringify({ ...cleared, ...state.inputs }),
    ...(state.studies && { studies: JSON.stringify(state.studies) }),
  };
  const address = (path: string): string => quoted(new URL(path, location.href).href);
  if (kind === "iframe") {
    const source = address(`embed.html#${new URLSearchParams(attributes).toString()}`);
    return `<iframe src=${source} title=${quoted(calculator?.title ?? "")} width='100%' height='800'></iframe>`;
  }
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}=${quoted(value)}`);
  return `<script type='module' src=${address("jiban-calc.js")}></script>\n<jiban-calc${written.join("")}></jiban-calc>`;
}

export async function offerEmbed(shell: Shell, state: State, kind = "script"): Promise<void> {
  const { say } = shell;
  const text = snippet(shell, state, kind);
  const kinds: [string, string][] = [
    ["script", say("asScript")],
    ["iframe", say("asIframe")],
  ];
  const actions = html`${picker(say("embedKind"), kinds, kind, (chosen) => void offerEmbed(shell, state, chosen))}
    <div class="box snippet">
      <textarea readonly rows="4" aria-label=${say("embed")} .value=${text}></textarea>
    </div>`;
  shell.tell("file", { kind: "note", message: say((await copy(text)) ? "embedCopied" : "embedReady"), actions });
}
