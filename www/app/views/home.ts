import { html, type TemplateResult } from "lit";
import { headings } from "../../core/engine/catalogue.js";
import { JOBS, type Job } from "../job-list.js";
import { startedProject } from "../jobs.js";
import { mayLeave, type Shell } from "../shell.js";

/** Every calculator, under its job and by the question that it answers. */
export function questions(shell: Shell): TemplateResult {
  const { say, locale, workspace } = shell;
  const start = (job: Job): void => {
    if (mayLeave(shell))
      void workspace.create(startedProject(job, say(job.name), locale)).then(() => shell.go("#/project"));
  };
  const question = (id: string): TemplateResult[] =>
    headings(locale)
      .filter((heading) => heading.id === id)
      .map(({ question, title }) => html`<a href="#/${id}"><b>${question}</b><span>${title}</span></a>`);
  return html`<div class="title"><h1 tabindex="-1">${say("ask")}</h1></div>
    <ul class="questions">
      ${JOBS.map(
        (job) =>
          html`<li>
            <div class="job">
              <h2>${say(job.name)}</h2>
              <button
                type="button"
                class="quiet"
                aria-label=${say("startJob", { name: say(job.name) })}
                @click=${() => start(job)}
              >
                ${say("start")}
              </button>
            </div>
            ${job.listed.map(question)}
          </li>`,
      )}
    </ul>`;
}
