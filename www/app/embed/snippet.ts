// The HTML that an author pastes into another page.

import type { Attributes } from "./choices.js";

/** Nothing in `text` can end the attribute or open a tag. */
function quoted(text: string): string {
  return `'${text.replace(/[&'<>]/g, (character) => `&#${character.charCodeAt(0)};`)}'`;
}

function address(path: string): string {
  return quoted(new URL(path, location.href).href);
}

export function scriptSnippet(attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}=${quoted(value)}`);
  return `<script type='module' src=${address("jiban-calc.js")}></script>\n<jiban-calc${written.join("")}></jiban-calc>`;
}

export function iframeSnippet(attributes: Attributes, title: string): string {
  const source = address(`embed.html#${new URLSearchParams(attributes).toString()}`);
  return `<iframe src=${source} title=${quoted(title)} width='100%' height='800'></iframe>`;
}
