import { median, openTablet, timeAnswers } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

/**
 * @param {Parameters<typeof openTablet>[0]} conditions
 * @returns {Promise<{ milliseconds: number, bytes: number }>} Up to the first answer, on a first visit.
 */
async function visit(conditions) {
  const { site, page, close } = await openTablet(conditions);
  const measured = {
    milliseconds: await timeAnswers(page, site.url, 1),
    bytes: site.log.reduce((sum, { bytes }) => sum + bytes, 0),
  };
  await close();
  return measured;
}

/** @returns {AsyncIterable<Measurement>} */
export async function* size() {
  yield {
    what: "Downloaded before the first answer, gzipped",
    value: (await visit({})).bytes / 1000,
    unit: "kB",
    budget: 500,
  };
}

/** @returns {AsyncIterable<Measurement>} */
export async function* firstAnswer() {
  const times = [];
  for (let run = 0; run < 5; run++) times.push((await visit({ slowdown: 4, megabits: 4 })).milliseconds);
  yield { what: "First answer at 4 Mbit/s, CPU slowed 4 times", value: median(times), unit: "ms", budget: 2000 };
}
