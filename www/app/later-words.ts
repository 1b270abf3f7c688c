// The words that the first download does without.

import { speaker, type Say } from "../element/state/words.js";
import type { Shell } from "./shell.js";
import { words } from "./words.js";

export const laterWords = {
  ...words,

  projects: ["Other projects", "ほかのプロジェクト"],
  name: ["Project name", "件名"],
  job: ["Job number", "業務番号"],
  engineer: ["Prepared by", "担当者"],
  checkedBy: ["Checked by", "照査者"],
  revision: ["Revision", "改訂"],
  notes: ["Notes", "備考"],
  calculations: ["Calculations", "計算"],
  noCalculations: [
    "This project has no calculations yet. A calculation is added as soon as you edit it.",
    "計算はまだありません。入力を変更した計算は自動でプロジェクトに加わります。",
  ],
  addCalculation: ["Add a calculation", "計算を追加"],
  nameOf: ["Name of calculation {number}", "計算 {number} の名前"],
  duplicate: ["Duplicate {row}", "{row} を複製"],
  deleted: ["“{name}” was deleted.", "「{name}」を削除しました。"],
  bin: ["Recycle bin", "ごみ箱"],
  binUnreadable: ["The recycle bin cannot be read at the moment.", "現在、ごみ箱を読み込めません。"],
  projectsUnreadable: [
    "The other projects cannot be listed at the moment.",
    "現在、ほかのプロジェクトを表示できません。",
  ],
  oneCalculation: ["Calculation", "計算"],
  tableOfRows: ["Table (rows: {count})", "表（{count}行）"],
  binHelp: [
    "Deleted items are kept for 30 days. Select an item to restore it. A calculation is restored to the open project, and a table to its calculation.",
    "30 日間保管します。選ぶと復元します。計算は開いているプロジェクトに、表は元の計算に戻ります。",
  ],
  restored: ["The rows were restored to “{name}”.", "行を「{name}」に復元しました。"],
  restoredUnderBasis: [
    "“{name}” was deleted under a different design basis, and now follows this project's.",
    "「{name}」は削除時と設計基準が異なります。このプロジェクトの設計基準で計算します。",
  ],
  deleteForGood: [
    "This project cannot be kept in the recycle bin, because storage is full or blocked. Delete it permanently?",
    "保存領域が不足しているか使えないため、ごみ箱に保管できません。完全に削除しますか。",
  ],
  restore: ["Restore", "復元する"],
  compareThis: ["Compare {row}", "{row} を比較"],
  compareTicked: ["Compare the two selected", "選んだ2件を比較"],
  rowCount: ["Rows: {count}", "{count}行"],
  differentInputs: ["Inputs that differ", "異なる入力"],
  sameInputs: ["Inputs in common", "共通の入力"],
  longTables: [
    "A long table is shortened to its first {count} rows and the first {count} rows that differ.",
    "長い表は、先頭の{count}行と、異なる行のうち先頭の{count}行を示します。",
  ],
  workbook: ["Excel workbook", "Excel ブック"],
  writingWorkbook: ["The workbook is being written…", "ブックを作成しています…"],
  newProject: ["New project", "新しいプロジェクト"],
  deleteProject: ["Delete this project", "このプロジェクトを削除"],
  openFile: ["Open a file", "ファイルを開く"],
  whereStored: [
    "Projects are stored only in this browser, on this device. Save a file to back up a project or to move it to another device.",
    "プロジェクトはこの端末のブラウザ内にのみ保存されます。控えや移動にはファイルに保存してください。",
  ],
  isExample: ["Some inputs are still example values or assumed values.", "計算例の値や仮の値のままの入力があります。"],
  calculateRest: ["Run the remaining calculations", "残りを計算"],
  noAnswer: ["No results yet.", "結果はまだありません。"],

  sent: [
    "This calculation is now linked to “{name}”, and is recalculated when its source changes.",
    "この計算は「{name}」を参照しています。参照元を変更すると再計算されます。",
  ],
  wouldCircle: [
    "This calculation is already linked to “{name}”, so a link back would be circular. Unlink it first, or choose another calculation.",
    "この計算はすでに「{name}」を参照しているため、逆向きのリンクは作れません。先にリンクを解除するか、別の計算へ送ってください。",
  ],
  whichCalculation: ["Target calculation", "入力先の計算"],
  toNew: ["New calculation", "新しい計算"],
  takeBack: ["Undo the link", "リンクを取り消す"],
  whichRow: ["Target row", "入力先の行"],
  mendFirst: ["Correct the inputs before sending the results.", "入力を修正すると、結果を送れます。"],
  enterFirst: ["Enter “{label}”, then send the results again.", "「{label}」を入力してから、もう一度送ってください。"],
  nothingToSend: [
    "The link needs results that have not been calculated yet: {results}.",
    "送る結果がまだありません。必要な結果：{results}",
  ],
} as const;

/** Says these words as well as the shell's own. */
export function laterSpeaker({ locale }: Shell): Say<keyof typeof laterWords> {
  return speaker(laterWords, locale.language);
}
