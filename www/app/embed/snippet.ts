// The HTML that an author pastes into another page.

import type { Attributes } from "./choices.js";
import type { EmbedSay } from "./words.js";

/** Nothing in `text` can end an attribute or open a tag. */
function escaped(text: string): string {
  return text.replace(/[&'<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function address(path: string): string {
  return escaped(new URL(path, location.href).href);
}

/** `say` and `title` are in the embed's language. The element has no slot for the fallback, so it goes once that runs. */
export function scriptSnippet(say: EmbedSay, attributes: Attributes, title: string): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}='${escaped(value)}'`);
  return [
    `<script type='module' src='${address("jiban-calc.js")}'></script>`,
    `<jiban-calc${written.join("")}><span slot='fallback'>${escaped(say("fallback", { title }))}</span></jiban-calc>`,
    `<!-- ${escaped(say("cors", { origin: location.origin }))} -->`,
  ].join("\n");
}

export function iframeSnippet(attributes: Attributes, title: string): string {
  const source = address(`embed.html#${new URLSearchParams(attributes).toString()}`);
  return `<iframe src='${source}' title='${escaped(title)}' width='100%' height='800'></iframe>`;
}
