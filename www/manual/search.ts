// The manual's search. Its entries are fetched when the box is first used, and the service worker keeps them.

import MiniSearch from "minisearch";

interface Entry {
  id: string;
  title: string;
  heading: string;
  text: string;
}

const MOST_FOUND = 12;
const [BEFORE, AFTER] = [30, 90];
const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;

/** Japanese has no spaces, so it is found by its pairs of characters. That needs no dictionary. */
function tokens(text: string): string[] {
  const paired = (run: string): string =>
    ` ${Array.from(run.slice(1) || run, (_, at) => run.slice(at, at + 2)).join(" ")} `;
  return (
    text
      .normalize("NFKC")
      .replace(JAPANESE, paired)
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

async function load(): Promise<MiniSearch<Entry>> {
  const index = new MiniSearch<Entry>({
    fields: ["title", "heading", "text"],
    storeFields: ["title", "heading", "text"],
    tokenize: tokens,
    searchOptions: {
      prefix: true,
      combineWith: "AND",
      boost: { title: 3, heading: 2 },
      boostDocument: (id: string) => (id.startsWith("reference") ? 0.3 : 1),
    },
  });
  index.addAll((await (await fetch("search.json")).json()) as Entry[]);
  return index;
}

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function listed({ id, title, heading, text }: Entry, query: string): HTMLElement {
  const word = query.trim().split(/\s+/)[0]?.toLowerCase() ?? "";
  const at = text.toLowerCase().indexOf(word);
  const end = at + word.length;
  const excerpt =
    at < 0
      ? [text.slice(0, AFTER)]
      : [
          at > BEFORE ? "…" : "",
          text.slice(Math.max(0, at - BEFORE), at),
          element("mark", text.slice(at, end)),
          text.slice(end, end + AFTER),
        ];
  const link = element("a", element("b", heading ? `${title} › ${heading}` : title), element("span", ...excerpt, "…"));
  link.href = id;
  return element("li", link);
}

function start(box: HTMLInputElement, list: HTMLElement, status: HTMLElement): void {
  let index: Promise<MiniSearch<Entry>> | undefined;
  const show = async (): Promise<void> => {
    const loaded = await (index ??= load()).catch(() => (index = undefined));
    const found = (loaded?.search(box.value) ?? []) as unknown as Entry[];
    const words = loaded ? status.dataset.found?.replace("{count}", String(found.length)) : status.dataset.failed;
    status.textContent = box.value.trim() ? (words ?? "") : "";
    list.replaceChildren(...found.slice(0, MOST_FOUND).map((entry) => listed(entry, box.value)));
  };
  for (const event of ["focus", "input"]) box.addEventListener(event, () => void show());
  box.addEventListener(
    "keydown",
    ({ key, isComposing }) => key === "Enter" && !isComposing && list.querySelector("a")?.click(),
  );
  // A result on this page only scrolls it, and would be left covered.
  list.addEventListener("click", () => setTimeout(() => ((box.value = ""), void show())));
}

const [box, list, status] = ["input", "ol", "p"].map((name) => document.querySelector<HTMLElement>(`.search ${name}`));
if (box instanceof HTMLInputElement && list && status) start(box, list, status);
