// The search box. Its entries are fetched when it is first used, and the service worker keeps them.

import { Finder, type Entry } from "./finder.js";
import { isJapanese } from "./terms.js";

const [BEFORE, AFTER] = [30, 90];

async function load(): Promise<Finder> {
  return new Finder((await (await fetch("search.json")).json()) as Entry[]);
}

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** A word and its beginnings, since the text may have 液状化 for 液状化判定, or "wall" for "walls". */
function beginnings(word: string): string[] {
  const shortest = Math.min(word.length, isJapanese(word) ? 2 : 4);
  return Array.from(word, (_, at) => word.slice(0, at + 1)).slice(shortest - 1);
}

/** The text around the longest part of the query that it has, or else its start. */
function excerpt(text: string, query: string): (Node | string)[] {
  const lower = text.toLowerCase();
  const parts = query.normalize("NFKC").toLowerCase().split(/\s+/).flatMap(beginnings);
  const word = parts.sort((a, b) => b.length - a.length).find((part) => lower.includes(part));
  if (!word) return [text.slice(0, AFTER)];
  const at = lower.indexOf(word);
  const end = at + word.length;
  return [
    at > BEFORE ? "…" : "",
    text.slice(Math.max(0, at - BEFORE), at),
    element("mark", text.slice(at, end)),
    text.slice(end, end + AFTER),
  ];
}

function listed({ id, title, heading, text }: Entry, query: string): HTMLElement {
  const link = element(
    "a",
    element("b", heading ? `${title} › ${heading}` : title),
    element("span", ...excerpt(text, query), "…"),
  );
  link.href = id;
  return element("li", link);
}

export function startSearch(box: HTMLInputElement, list: HTMLElement, status: HTMLElement): void {
  let finder: Promise<Finder> | undefined;
  const show = async (): Promise<void> => {
    const loaded = await (finder ??= load()).catch(() => (finder = undefined));
    const found = loaded?.find(box.value) ?? [];
    const words = loaded ? status.dataset.found?.replace("{count}", String(found.length)) : status.dataset.failed;
    status.textContent = box.value.trim() ? (words ?? "") : "";
    list.replaceChildren(...found.map((entry) => listed(entry, box.value)));
    list.scrollTop = 0;
  };
  for (const event of ["focus", "input"]) box.addEventListener(event, () => void show());
  box.addEventListener(
    "keydown",
    ({ key, isComposing }) => key === "Enter" && !isComposing && list.querySelector("a")?.click(),
  );
  // A result on this page only scrolls it, and would be left covered.
  list.addEventListener("click", () => setTimeout(() => ((box.value = ""), void show())));
}
