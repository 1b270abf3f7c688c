// Keeps in the bin each calculation and each table of the user's that a change takes out of the project. It compares
// the project before and after, so no button has to remember to.

import { describe } from "../core/engine/catalogue.js";
import type { Row } from "../core/types/index.js";
import { hasOwnValues } from "../element/state/example-values.js";
import { fieldAt, rowsOf } from "../element/state/inputs.js";
import { lostTables } from "../element/state/lost-rows.js";
import { putInBin, takeFromBin } from "./bin.js";
import { changedItems, itemWithId, type Item, type OpenProject } from "./project.js";
import type { Shell } from "./shell.js";

interface Discard {
  item: Item;
  /** The keys of the tables that it lost. None, if it went whole. */
  keys: string[];
  binning: Promise<string | undefined>;
}

export class Discards {
  #discards: Discard[] = [];
  /** The tables of a calculation that has just been linked, each with the links that it had before. */
  readonly #awaitingLink = new WeakMap<Row[], Pick<Item, "links">>();
  readonly #shell: () => Shell;

  constructor(shell: () => Shell) {
    this.#shell = shell;
  }

  changed(before: OpenProject, after: OpenProject): void {
    for (const [old, item] of changedItems(before, after)) {
      if (!old) continue;
      if (item) this.#noteNewLinks(old, item);
      this.#keep(old, item && this.#lost(old, item), true);
    }
    this.#withdraw(after);
  }

  /** An undo or a redo. A calculation that it takes out is kept only if the user had put something in it. */
  travelled(before: OpenProject, after: OpenProject): void {
    for (const [old, item] of changedItems(before, after)) {
      const calculator = describe(old?.calculator, this.#shell().locale);
      if (!old || !calculator) continue;
      if (item || hasOwnValues(calculator, old)) this.#keep(old, item && this.#lost(old, item), false);
    }
    this.#withdraw(after);
  }

  /** Only a new link overwrites the user's rows. After that they are copies of the source's. */
  derived(before: OpenProject, after: OpenProject): void {
    for (const [old, item] of changedItems(before, after)) {
      if (!old || !item) continue;
      const tables = Object.entries(old.inputs).filter(([, rows]) => this.#awaitingLink.has(rowsOf(rows)));
      const unlinked = this.#awaitingLink.get(rowsOf(tables[0]?.[1]));
      if (unlinked)
        this.#keep({ ...old, ...unlinked }, this.#lost({ ...old, inputs: Object.fromEntries(tables) }, item), true);
    }
  }

  #noteNewLinks({ links }: Item, item: Item): void {
    const known = links?.map((link) => JSON.stringify(link));
    if (!item.links?.some((link) => !known?.includes(JSON.stringify(link)))) return;
    for (const rows of Object.values(item.inputs)) if (Array.isArray(rows)) this.#awaitingLink.set(rows, { links });
  }

  #lost(old: Item, item: Item): string[] {
    const calculator = describe(old.calculator, this.#shell().locale);
    return calculator ? lostTables(calculator, old, item) : [];
  }

  /** With no `keys`, the whole calculation has gone. */
  #keep(item: Item, keys: string[] | undefined, announces: boolean): void {
    if (keys?.length === 0) return;
    const { workspace, locale, say, tell } = this.#shell();
    const calculator = describe(item.calculator, locale);
    const labels = keys?.map((key) => (calculator && fieldAt(calculator, key)?.label) ?? key).join(say("comma"));
    const name = labels ? say("partOf", { name: item.name, parts: labels }) : item.name;
    const tables = keys && { keys, rows: keys.reduce((sum, key) => sum + rowsOf(item.inputs[key]).length, 0) };
    const binning = putInBin(workspace, { name, whole: false, tables }, { basis: locale.basis, calculations: [item] });
    const discard = { item, keys: keys ?? [], binning };
    this.#discards.push(discard);
    void binning.then((key) => {
      if (!this.#discards.includes(discard)) return;
      if (!key) tell("notBinned", { kind: "caution", message: say("notBinned", { name }), lasting: true });
      else if (labels && announces) tell("binned", { kind: "note", message: say("binned", { name: labels }) });
    });
  }

  /** What an undo has brought back leaves the bin. */
  #withdraw(project: OpenProject): void {
    const { workspace, tell } = this.#shell();
    const isBack = ({ item: { id, inputs }, keys }: Discard): boolean => {
      const now = itemWithId(project, id)?.inputs;
      return keys.length > 0 ? keys.every((key) => now?.[key] === inputs[key]) : now === inputs;
    };
    for (const { binning, keys } of this.#discards.filter(isBack)) {
      for (const banner of [keys.length > 0 ? "binned" : "deleted", "notBinned"]) tell(banner);
      void binning.then((key) => takeFromBin(workspace, key));
    }
    this.#discards = this.#discards.filter((discard) => !isBack(discard));
  }
}
