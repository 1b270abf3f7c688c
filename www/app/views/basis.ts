// The design basis, chosen once for a project: built in, or from a file.

import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { builtInBases, checkBasis, parseBasis } from "../../core/engine/basis.js";
import { describe, headings } from "../../core/engine/catalogue.js";
import type { Basis, BasisDocument, BasisId, BasisText, Refusal } from "../../core/types/index.js";
import { define, Part } from "../../element/parts/base.js";
import { picker, remarkLine } from "../../element/parts/markup.js";
import { basisLine } from "../../element/report/basis.js";
import { speaker, type Say } from "../../element/state/words.js";
import { isSameBasis, withBasis } from "../basis.js";
import { chooseFile, fileStem, handOver } from "../files.js";
import { shownEntry } from "../listing.js";
import type { Shell } from "../shell.js";

const WORDS = {
  help: [
    "The design basis gives every calculation of this project its default values, partial factors, clauses and further checks. A value that you enter is used in place of the basis's.",
    "設計基準は、このプロジェクトのすべての計算の既定値、部分係数、条項、追加の照査を定めます。入力した値は設計基準の値に優先します。",
  ],
  own: ["{name} (custom)", "{name}（独自）"],
  faulty: ["A design basis with errors", "誤りのある設計基準"],
  mend: [
    "Choose another design basis, or save this one as a file, correct the file and load it.",
    "別の設計基準を選ぶか、この設計基準をファイルに保存して修正し、読み込み直してください。",
  ],
  load: ["Load a basis file", "基準ファイルを読み込む"],
  save: ["Save the basis as a file", "基準をファイルに保存"],
  accept: ["Accept the basis as confirmed", "確認済みとして採用"],
  toConfirm: [
    "Check the values of this design basis against the governing standard. Accepting them stores a confirmed copy in this project.",
    "この設計基準の値を、適用する基準と照合してください。採用すると、確認済みの写しをこのプロジェクトに保存します。",
  ],
  notLoaded: [
    "“{name}” was not loaded, and the project's design basis is unchanged.",
    "「{name}」は読み込みませんでした。プロジェクトの設計基準は変更していません。",
  ],
  tooLarge: ["The file is too large to be a design basis.", "ファイルが大きすぎるため、設計基準として読み込めません。"],
  replaced: [
    "The project's custom design basis was replaced. The project keeps no copy of it.",
    "独自の設計基準を置き換えました。元の設計基準はプロジェクトに残りません。",
  ],
  saveReplaced: ["Save it as a file", "ファイルに保存"],
} as const;

/** Far above the engine's own limit, which does not count a file's white space. */
const MOST_BYTES = 2_000_000;
/** The picker's value for a basis that is not built in. No id has a space. */
const OWN = "its own";

class BasisChooser extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    faults: { state: true },
  };

  declare shell: Shell;
  /** Why the last file was not loaded. */
  declare faults: string[] | undefined;

  #checked: ReturnType<typeof checkBasis> | undefined;

  get #basis(): Basis {
    return this.shell.locale.basis ?? "customary";
  }

  get #document(): BasisDocument | undefined {
    const basis = this.#basis;
    return typeof basis === "string" ? builtInBases()[basis] : basis;
  }

  get #say(): Say<keyof typeof WORDS> {
    return speaker(WORDS, this.shell.locale.language);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("shell") && changed.get("shell")?.locale !== this.shell.locale)
      [this.#checked, this.faults] = [checkBasis(this.shell.locale), undefined];
  }

  protected override render(): TemplateResult {
    const [{ reader }, say, checked, document] = [this.shell, this.#say, this.#checked, this.#document];
    return html`<h2>${reader.say("basis")}</h2>
      <p class="caption">${say("help")}</p>
      <div class="buttons">
        ${this.#picker()}
        <button type="button" @click=${() => chooseFile((file) => void this.#load(file))}>${say("load")}</button>
        <button type="button" ?disabled=${!document} @click=${() => document && this.#save(document)}>
          ${say("save")}
        </button>
      </div>
      <div role="alert">${errorLines(this.faults ?? [])}</div>
      ${checked?.ok ? [basisLine(reader, checked), html`<p class="caption">${checked.limitations}</p>`] : nothing}
      ${checked?.ok === false ? errorLines([...messagesOf(checked), say("mend")]) : nothing}
      ${checked?.ok && !checked.confirmed && document ? this.#confirmation(document) : nothing}`;
  }

  #picker(): TemplateResult {
    const [{ reader, locale }, say, checked, basis] = [this.shell, this.#say, this.#checked, this.#basis];
    const inWords = (text: BasisText): string => (typeof text === "string" ? text : (text[locale.language] ?? ""));
    const options = Object.entries(builtInBases()).map(([id, { name }]): [string, string] => [id, inWords(name)]);
    const chosen = options.find(([id]) => id === basis)?.[0] ?? OWN;
    if (chosen === OWN) options.push([OWN, checked?.ok ? say("own", { name: checked.name }) : say("faulty")]);
    return picker(reader.say("basis"), options, chosen, (id) => this.#replace(id as BasisId), !checked?.ok);
  }

  /** Nobody is asked to accept values without seeing them. */
  #confirmation(document: BasisDocument): TemplateResult {
    const [{ shell }, say] = [this, this.#say];
    const valuesOf = ({ id, title }: { id: string; title: string }): TemplateResult | never[] => {
      const values = (describe(id, shell.locale)?.fields ?? [])
        .filter(({ fromBasis }) => fromBasis !== undefined)
        .map((field) => `${field.label}${shell.reader.say("colon")}${shownEntry(shell, field, undefined)?.text}`);
      return values.length > 0 ? html`<li><b>${title}</b> ${values.join(shell.say("semicolon"))}</li>` : [];
    };
    return html`${remarkLine({ kind: "caution", message: say("toConfirm") })}
      <ul>
        ${headings(shell.locale).flatMap(valuesOf)}
      </ul>
      <button type="button" @click=${() => this.#change({ ...document, confirmed: true })}>${say("accept")}</button>`;
  }

  #change(basis: Basis): void {
    const { workspace, locale, tell } = this.shell;
    workspace.change(withBasis(workspace.project, locale, basis));
    // These speak of the project as it was.
    for (const key of ["results", "send", "undone"]) tell(key);
    this.querySelector("select")?.focus({ preventScroll: true });
  }

  /** The project may hold the only copy of a custom basis, and undo does not outlast the page. */
  #replace(basis: Basis): void {
    const [say, old] = [this.#say, this.#basis];
    this.faults = undefined;
    if (isSameBasis(old, basis)) return;
    this.#change(basis);
    if (typeof old === "string") return;
    const actions = html`<button type="button" @click=${() => this.#save(old)}>${say("saveReplaced")}</button>`;
    this.shell.tell("basis", { kind: "note", message: say("replaced"), actions });
  }

  #save(document: BasisDocument): void {
    const named = checkBasis({ ...this.shell.locale, basis: document });
    const name = `${fileStem(named.ok ? named.name : "") || "design"}.basis.json`;
    handOver(this.shell, new File([`${JSON.stringify(document, null, 2)}\n`], name, { type: "application/json" }));
  }

  async #load(file: File): Promise<void> {
    const read = await this.#read(file);
    if (Array.isArray(read)) this.faults = [this.#say("notLoaded", { name: file.name }), ...read];
    else this.#replace(read);
  }

  /** The document, or else all that is wrong with it. */
  async #read(file: File): Promise<BasisDocument | string[]> {
    const { reader, locale } = this.shell;
    if (file.size > MOST_BYTES) return [this.#say("tooLarge")];
    try {
      const basis = parseBasis(await file.text());
      const checked = checkBasis({ ...locale, basis });
      return checked.ok ? basis : messagesOf(checked);
    } catch (error) {
      return [reader.say("basisNotJson", { cause: (error as Error).message })];
    }
  }
}

function messagesOf({ errors }: Refusal): string[] {
  return errors.map(({ message }) => message);
}

function errorLines(messages: string[]): TemplateResult[] {
  return messages.map((message) => remarkLine({ kind: "error", message }));
}

define("jiban-basis", BasisChooser);
