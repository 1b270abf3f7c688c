import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { define, Part } from "../parts/base.js";
import type { Context } from "../state/context.js";
import "./fitted-table.js";
import { paginate } from "./pager.js";

/** A read-only table. Rows are asked for a page at a time, so a long one costs no more than a short one. */
class TextTable extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    caption: { attribute: false },
    columns: { attribute: false },
    count: { attribute: false },
    row: { attribute: false },
    fails: { attribute: false },
    save: { attribute: false },
    shownRow: { state: true },
  };

  declare context: Context;
  declare caption: string;
  declare columns: string[];
  declare count: number;
  declare row: (index: number) => string[];
  declare fails: ((index: number) => boolean) | undefined;
  declare save: (() => void) | undefined;
  declare shownRow: number | undefined;

  protected override render(): TemplateResult {
    const page = paginate(this.context, this.count, 15, this.shownRow ?? 0, (row) => (this.shownRow = row));
    const rows = Array.from({ length: page.end - page.first }, (_, offset) => this.row(page.first + offset));
    return html`<jiban-fitted-table
        .caption=${this.caption}
        .head=${this.columns}
        .rows=${rows}
        .fails=${(offset: number) => this.fails?.(page.first + offset)}
      ></jiban-fitted-table>
      <div class="table-tools">
        ${this.save ? html`<button type="button" class="quiet" aria-label=${this.context.say("saveCsv", { title: this.caption })} @click=${this.save}>CSV</button>` : nothing}${page.controls}
      </div>`;
  }
}

define("jiban-text-table", TextTable);
