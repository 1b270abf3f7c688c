// What the tests of the history and the bin share.

import { readFileSync } from "node:fs";
import { button, expect, inputs, settled } from "./fixtures.js";

/** A wall that is linked to its mix. */
export const QUAY = JSON.parse(readFileSync("tests/files/project-v2.json", "utf8"));

export const cores = (...strengths) => ({
  id: "cores",
  name: "Cores",
  calculator: "strength-statistics",
  inputs: { specimens: strengths.map((strength) => ({ strength })) },
});

export async function open(page, id) {
  await page.goto(`#/calculation/${id}`);
  await expect(button(page, "Undo")).toBeVisible();
  await settled(page);
}

/** The numbers in one column of a table, whether they were typed or imported. */
export async function column(page, table, key) {
  const rows = (await inputs(page))[table] ?? [];
  return rows.flatMap((row) => (row[key] === undefined ? [] : Number(row[key].text ?? row[key])));
}

export function importLines(page, table, ...lines) {
  const file = { name: "data.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) };
  return page.locator(`[data-key=${table}] input[type=file]`).setInputFiles(file);
}

/** Everything in the bin, as text. */
export function binned(page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("jiban-bin"));
    return JSON.stringify(await done(database.transaction("deleted").objectStore("deleted").getAll()));
  });
}
