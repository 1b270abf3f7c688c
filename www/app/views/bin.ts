import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { define, Part } from "../../element/parts/base.js";
import { contentsOf, listBin, takeFromBin, type Binned } from "../bin.js";
import { dateLocale } from "../preferences.js";
import { newItem, unusedName, withItem } from "../project.js";
import { mayLeave, refuse, type Shell } from "../shell.js";

export class BinView extends Part {
  static override properties: PropertyDeclarations = { shell: { attribute: false }, binned: { state: true } };

  declare shell: Shell;
  declare binned: [string, Binned][] | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    void this.refresh();
  }

  async refresh(): Promise<void> {
    this.binned = await listBin();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { say, locale } = this.shell;
    if (!this.binned?.length) return nothing;
    const row = ([key, binned]: [string, Binned]): TemplateResult => {
      const date = new Date(binned.deleted).toLocaleDateString(dateLocale(locale), { dateStyle: "medium" });
      return html`<li>
        <button type="button" @click=${() => void this.#restore(key, binned)}>
          <b>${binned.name}</b><span>${say(binned.whole ? "project" : "oneCalculation")} · ${date}</span>
        </button>
      </li>`;
    };
    return html`<h2>${say("bin")}</h2>
      <p class="caption">${say("binHelp")}</p>
      <ul class="projects">
        ${this.binned.map(row)}
      </ul>`;
  }

  async #restore(key: string, binned: Binned): Promise<void> {
    const { workspace, say } = this.shell;
    const contents = contentsOf(binned);
    const calculation = contents?.calculations[0];
    if (!contents) return refuse(this.shell, say("unreadable"));
    if (binned.whole) {
      if (!mayLeave(this.shell)) return;
      await workspace.create(contents);
    } else if (calculation) {
      const { project } = workspace;
      const item = newItem({ ...calculation, name: unusedName(project, calculation.name) });
      // Under its old id, what followed it follows it again.
      const isFree = !project.calculations.some(({ id }) => id === calculation.id);
      workspace.change(withItem(project, { ...item, id: (isFree ? calculation.id : undefined) ?? item.id }));
    }
    this.shell.tell("deleted");
    if (!workspace.unsaved) await takeFromBin(key);
    await this.refresh();
  }
}

define("jiban-bin", BinView);
