import { html, nothing, svg, type PropertyDeclarations, type TemplateResult } from "lit";
import { headings } from "../../core/engine/catalogue.js";
import { define, Part } from "../../element/parts/base.js";
import { speaker, type Say } from "../../element/state/words.js";
import { homeWords, type HomeWord } from "../home-words.js";
import { JOBS, type Job } from "../job-list.js";
import { startedProject } from "../jobs.js";
import { dateLocale } from "../preferences.js";
import { mayLeave, type Shell } from "../shell.js";
import { matches, SUBJECTS } from "../subjects.js";

const MOST_RECENT = 3;

/** The user's recent projects, the jobs that start one, and the calculators by subject. */
class HomeView extends Part {
  static override properties: PropertyDeclarations = { shell: { attribute: false }, query: { state: true } };

  declare shell: Shell;
  declare query: string | undefined;

  protected override render(): TemplateResult {
    const say = speaker(homeWords, this.shell.locale.language);
    return html`<h1 class="unseen" tabindex="-1">${say("heading")}</h1>
      ${this.#recent(say)}
      <h2>${say("jobs")}</h2>
      <ul class="jobs">
        ${JOBS.map((job) => this.#job(job))}
      </ul>
      ${this.#calculators(say)}`;
  }

  #switchTo(open: () => Promise<void>): void {
    if (mayLeave(this.shell)) void open().then(() => this.shell.go("#/project"));
  }

  #recent(say: Say<HomeWord>): TemplateResult | typeof nothing {
    const { workspace, locale } = this.shell;
    const others = workspace.others === "unreadable" ? [] : workspace.others;
    const isBegun = workspace.saveState !== "untouched";
    if (!isBegun && others.length === 0) return nothing;
    const entry = (name: string, when: string, open: () => void): TemplateResult =>
      html`<li>
        <button type="button" @click=${open}><b>${name || this.shell.say("untitled")}</b> <span>${when}</span></button>
      </li>`;
    const day = (time: number): string =>
      new Date(time).toLocaleDateString(dateLocale(locale), { dateStyle: "medium" });
    return html`<div class="heading">
        <h2>${say("recent")}</h2>
        ${others.length > MOST_RECENT ? html`<a class="quiet" href="#/project">${say("allProjects")}</a>` : nothing}
      </div>
      <ul class="recent">
        ${isBegun ? entry(workspace.project.name, say("openNow"), () => this.shell.go("#/project")) : nothing}
        ${others
          .slice(0, MOST_RECENT)
          .map(({ id, name, modified }) => entry(name, day(modified), () => this.#switchTo(() => workspace.open(id))))}
      </ul>`;
  }

  #job(job: Job): TemplateResult {
    const { say, locale, workspace } = this.shell;
    const name = say(job.name);
    const start = (): void => this.#switchTo(() => workspace.create(startedProject(job, name, locale)));
    return html`<li class="job">
      <button type="button" aria-label=${say("startJob", { name })} @click=${start}>
        <svg viewBox="0 0 120 56" aria-hidden="true">
          ${Object.entries(job.sketch).map(([material, path]) => svg`<path class=${material} d=${path}></path>`)}
        </svg>
        <span>${name}</span>
      </button>
    </li>`;
  }

  #calculators(say: Say<HomeWord>): TemplateResult {
    const [query, all] = [this.query?.trim() ?? "", headings(this.shell.locale)];
    const subjects = Object.entries(SUBJECTS).map(([subject, calculators]) => ({
      name: say(subject as HomeWord),
      found: Object.entries(calculators).flatMap(([id, synonyms]) =>
        all.filter((heading) => heading.id === id && matches(query, heading, synonyms)),
      ),
    }));
    const count = subjects.flatMap(({ found }) => found).length;
    // On a phone the whole list would push the worked example off the first screen.
    const isOpen = query !== "" || !matchMedia("(max-width: 560px)").matches;
    return html`<div class="heading">
        <h2>${this.shell.say("calculators")}</h2>
        <div class="box">
          <input
            type="text"
            role="searchbox"
            autocomplete="off"
            enterkeyhint="search"
            aria-label=${say("search")}
            placeholder=${say("search")}
            @input=${({ target }: Event) => (this.query = (target as HTMLInputElement).value)}
          />
        </div>
        <p class="caption" role="status">${query ? say("found", { count }) : nothing}</p>
      </div>
      <div class="subjects">
        ${subjects.map(
          ({ name, found }) =>
            html`<details ?open=${isOpen} ?hidden=${found.length === 0}>
              <summary>${name}</summary>
              ${found.map(({ id, title, question }) => html`<a href="#/${id}">${title} ${query ? html`<small>${question}</small>` : nothing}</a>`)}
            </details>`,
        )}
      </div>`;
  }
}

define("jiban-home", HomeView);
