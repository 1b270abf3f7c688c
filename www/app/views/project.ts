import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { describe, headings } from "../../core/engine/catalogue.js";
import { define, Part } from "../../element/parts/base.js";
import { deferred } from "../../element/parts/costly.js";
import { iconButton, picker } from "../../element/parts/markup.js";
import { singleTap } from "../../element/parts/single-tap.js";
import { putInBin, refreshBin, takeFromBin } from "../bin.js";
import { openFile, saveFile } from "../files.js";
import { laterSpeaker } from "../later-words.js";
import { dateLocale } from "../preferences.js";
import { itemWithId, newItem, unusedName, withItem, withItemAt, withoutItem, type Item } from "../project.js";
import { mayLeave, type Shell } from "../shell.js";
import { travel } from "../undo.js";
import { saveWorkbook } from "../workbook.js";
import { Workings } from "../worked.js";
import "./basis.js";
import { binList } from "./bin.js";
import { glance } from "./glance.js";
import { pageOf, pageRun } from "./many.js";
import { unitChooser } from "./units.js";

const DETAILS = ["name", "job", "revision", "engineer", "checkedBy", "notes"] as const;

class ProjectView extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    showsUnits: { attribute: false },
    ticked: { state: true },
    wanted: { state: true },
  };

  declare shell: Shell;
  declare showsUnits: boolean;
  /** The calculations ticked for comparing. */
  declare ticked: string[] | undefined;
  /** The index of a calculation on the page of the list that shows. */
  declare wanted: number | undefined;

  readonly #workings = new Workings(this);

  override connectedCallback(): void {
    super.connectedCallback();
    void this.shell.workspace.refresh();
    void refreshBin(this.shell.workspace);
  }

  protected override render(): TemplateResult {
    const { workspace, reader, locale } = this.shell;
    const say = laterSpeaker(this.shell);
    const { project, history } = workspace;
    const ticked = this.ticked?.filter((id) => itemWithId(project, id)) ?? [];
    const page = pageOf(this.shell, project.calculations.length, this.wanted ?? 0, (index) => (this.wanted = index));
    return html`<div class="title">
        <h1 tabindex="-1">${say("project")}</h1>
        <div class="tools">
          ${iconButton("undo", reader.say("undo"), () => travel(this.shell, "undo")?.announce(), !history.canUndo)}
          ${iconButton("redo", reader.say("redo"), () => travel(this.shell, "redo")?.announce(), !history.canRedo)}
          <button type="button" class="quiet" @click=${() => void saveFile(this.shell)}>${say("saveFile")}</button>
          <button type="button" class="quiet" @click=${() => void saveWorkbook(this.shell)}>${say("workbook")}</button>
          <a class="quiet" href="#/sheet">${say("sheet")}</a>
        </div>
      </div>
      <div class="page">
        <div class="details">${DETAILS.map((key) => this.#detail(key))}</div>
        ${unitChooser(this.shell, this.showsUnits)}
        <jiban-basis .shell=${this.shell}></jiban-basis>
        <h2>${say("calculations")}</h2>
        ${project.calculations.length === 0 && workspace.others !== "unreadable" ? html`<p class="caption">${say("noCalculations")}</p>` : nothing}
        ${page.controls}
        <ol class="calculations">
          ${repeat(
            project.calculations.slice(page.first, page.end),
            ({ id }) => id,
            (item, index) =>
              this.#workings.shown(this.shell, item, [this.ticked], () => this.#row(item, page.first + index, ticked)),
          )}
        </ol>
        <div class="buttons">
          ${picker(say("addCalculation"), [["", say("addCalculation")], ...headings(locale).map(({ id, title }): [string, string] => [id, title])], "", (id) => id && this.shell.go(`#/new/${id}`))}
          <button
            type="button"
            ?disabled=${ticked.length !== 2}
            @click=${() => this.shell.go(`#/compare/${ticked.join("/")}`)}
          >
            ${say("compareTicked")}
          </button>
        </div>
        ${this.#projects()} ${binList(this.shell)}
      </div>
      ${pageRun(this.shell, this.#workings)}`;
  }

  #detail(key: (typeof DETAILS)[number]): TemplateResult {
    const { workspace } = this.shell;
    const say = laterSpeaker(this.shell);
    const typed = (event: Event): void =>
      workspace.change({ ...workspace.project, [key]: (event.target as HTMLInputElement).value }, key);
    const value = live(workspace.project[key]);
    return html`<label class=${key}
      >${say(key)}
      <span class="box"
        >${key === "notes" ? html`<textarea rows="2" .value=${value} @input=${typed}></textarea>` : html`<input type="text" .value=${value} @input=${typed} />`}</span
      >
    </label>`;
  }

  #row(item: Item, index: number, ticked: string[]): TemplateResult {
    const { workspace, locale, reader } = this.shell;
    const say = laterSpeaker(this.shell);
    const { project } = workspace;
    const calculator = describe(item.calculator, locale);
    const row = { row: item.name };
    const rename = (event: Event): void =>
      workspace.change(
        withItem(workspace.project, { ...item, name: (event.target as HTMLInputElement).value }),
        `name ${item.id}`,
      );
    const tick = (): void => {
      this.ticked = ticked.includes(item.id) ? ticked.filter((id) => id !== item.id) : [...ticked.slice(-1), item.id];
    };
    const remove = (): void => {
      workspace.change(withoutItem(workspace.project, item));
      this.#offerUndo(item.name, () => {
        // Another tab may have brought it back already, and it may have been edited since.
        if (!itemWithId(workspace.project, item.id)) workspace.change(withItemAt(workspace.project, item, index));
      });
    };
    const duplicate = (): void =>
      workspace.change(withItemAt(project, newItem({ ...item, name: unusedName(project, item.name) }), index + 1));
    return html`<li>
      <label class="square"
        ><input
          type="checkbox"
          aria-label=${say("compareThis", row)}
          .checked=${live(ticked.includes(item.id))}
          @change=${tick}
      /></label>
      <div class="box">
        <input
          type="text"
          aria-label=${say("nameOf", { number: index + 1 })}
          .value=${live(item.name)}
          @input=${rename}
        />
      </div>
      <a href="#/calculation/${item.id}"><b>${calculator?.title}</b></a>
      <div class="buttons">
        ${iconButton("up", reader.say("moveUp", row), () => workspace.change(withItemAt(project, item, index - 1)), index === 0)}
        ${iconButton("down", reader.say("moveDown", row), () => workspace.change(withItemAt(project, item, index + 1)), index === project.calculations.length - 1)}
        ${iconButton("copy", say("duplicate", row), duplicate)}
        ${iconButton("remove", reader.say("removeRow", row), remove)}
      </div>
      ${deferred(() => glance(this.shell, item, this.#workings))}
    </li>`;
  }

  #offerUndo(name: string, restore: () => unknown): void {
    const { shell } = this;
    const say = laterSpeaker(shell);
    const undo = (): void => {
      shell.tell("deleted");
      restore();
    };
    const actions = html`<button type="button" @click=${singleTap(undo)}>${say("restore")}</button>`;
    shell.tell("deleted", { kind: "note", message: say("deleted", { name }), actions, lasting: true });
  }

  #projects(): TemplateResult {
    const { shell } = this;
    const { workspace, locale } = shell;
    const say = laterSpeaker(shell);
    const picked = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      if (input.files?.[0]) void openFile(shell, input.files[0]);
      input.value = "";
    };
    const remove = async (): Promise<void> => {
      const { project, version } = workspace;
      const name = project.name || say("untitled");
      const key = await putInBin(workspace, { name, whole: true }, project);
      if (!key && !confirm(say("deleteForGood"))) return;
      if (!(await workspace.remove())) return;
      this.#offerUndo(
        name,
        () => mayLeave(shell) && workspace.restore(project, version).then(() => takeFromBin(workspace, key)),
      );
    };
    const leave = (action: () => unknown): ((event: MouseEvent) => void) =>
      singleTap(() => mayLeave(shell) && action());
    const others = workspace.others === "unreadable" ? undefined : workspace.others;
    return html`<h2>${say("projects")}</h2>
      ${others ? nothing : html`<p class="caption">${say("projectsUnreadable")}</p>`}
      <ul class="projects">
        ${others?.map(
          ({ id, name, modified }) =>
            html`<li>
              <button type="button" @click=${leave(() => workspace.open(id))}>
                <b>${name || say("untitled")}</b
                ><span
                  >${new Date(modified).toLocaleString(dateLocale(locale), { dateStyle: "medium", timeStyle: "short" })}</span
                >
              </button>
            </li>`,
        )}
      </ul>
      <div class="buttons">
        <button type="button" @click=${leave(() => workspace.create())}>${say("newProject")}</button>
        <button type="button" @click=${leave(() => this.querySelector<HTMLElement>("input[type=file]")?.click())}>
          ${say("openFile")}
        </button>
        <button type="button" @click=${singleTap(remove)}>${say("deleteProject")}</button>
        <input type="file" hidden @change=${picked} />
      </div>
      <p class="caption">${say("whereStored")}</p>`;
  }
}

define("jiban-project", ProjectView);
