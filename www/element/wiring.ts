// Makes the context through which a calculator's parts read and edit its inputs.

import { isUnconfirmed } from "../core/engine/basis.js";
import type { CalculatorInfo, SuggestedEdit, State } from "../core/types/index.js";
import { reveal } from "./form/form.js";
import type { Context, Reader, Ties, View } from "./state/context.js";
import type { Editor } from "./state/editor.js";
import { valueAt } from "./state/inputs.js";
import { changedBy, lookUp } from "./state/paths.js";
import { readView, viewOf, type Attributes } from "./state/view.js";

interface Host extends Attributes {
  renderRoot: ParentNode;
  inApp: boolean;
  ties: Ties | undefined;
  keepVariant: ((name: string, state: State) => void) | undefined;
  takeAtSource: ((suggestion: SuggestedEdit) => void) | undefined;
}

interface Listener {
  typed(): void;
  left(row: string): void;
}

export class Wiring {
  context: Context;
  /** For the author, if `show`, `lock`, `hide` or `sliders` cannot be read. */
  mistake: string | undefined;
  #key = "";
  #opened: State | undefined;
  readonly #host: Host;
  readonly #editor: Editor;
  readonly #listener: Listener;

  constructor(host: Host, editor: Editor, reader: Reader, listener: Listener) {
    [this.#host, this.#editor, this.#listener] = [host, editor, listener];
    this.context = this.#newContext(reader, viewOf({}));
  }

  /** Only if something in the context has changed, since every part renders again when it does. */
  renew(reader: Reader, calculator: CalculatorInfo | undefined): void {
    const { show, lock, hide, sliders, ties } = this.#host;
    const key = JSON.stringify([reader.locale, calculator?.id, show, lock, hide, sliders, ties]);
    // What `hide` holds depends on the values that the calculation was opened with.
    const opened = hide ? this.#editor.opened : undefined;
    if (key === this.#key && opened === this.#opened) return;
    this.#opened = opened;
    const view = calculator ? readView(reader, calculator, this.#host, this.#editor.inputs) : viewOf({});
    [this.#key, this.mistake] = [key, typeof view === "string" ? view : undefined];
    this.context = this.#newContext(reader, typeof view === "string" ? viewOf({}) : view);
  }

  #newContext(reader: Reader, view: View): Context {
    const [host, editor] = [this.#host, this.#editor];
    const change: Context["change"] = (changes, run) => {
      if (!changes.some(([path]) => view.isFixed(changedBy(path)))) editor.change(changes, run);
    };
    return {
      ...reader,
      view,
      inApp: host.inApp,
      sourceOf: (path) => lookUp(host.ties?.followed, path),
      visitSource: (path) => host.ties?.visitSource(path),
      takeAtSource: (suggestion) => host.takeAtSource?.(suggestion),
      visitBasis: () => host.ties?.visitBasis(),
      isUnconfirmed: isUnconfirmed(reader.locale),
      names: () => host.ties?.names ?? [],
      read: (path) => valueAt(editor.inputs, path),
      reveal: (path) => void reveal(host.renderRoot, path),
      ownRows: (key) => editor.ownRows(key),
      accept: (paths) => editor.accept(paths),
      load: (given, assumed) => editor.load(this.context, given, assumed),
      edit: (path, value, typing) => {
        if (view.isFixed(path)) return;
        if (typing) this.#listener.typed();
        editor.edit(path, value, typing);
      },
      change,
      branch: (name, changes) => {
        const variant = editor.variant(changes);
        if (host.keepVariant && variant) host.keepVariant(name, variant);
        else change(changes);
      },
      pick: (prefix, keys) => editor.pick(this.context, prefix, keys),
      leave: (row) => this.#listener.left(row),
    };
  }
}
