// The words that the first download does without.

import { speaker, type Say } from "../element/state/words.js";
import type { Shell } from "./shell.js";
import { words } from "./words.js";

const allWords = {
  ...words,

  projects: ["Other projects", "ほかのプロジェクト"],
  name: ["Project name", "件名"],
  job: ["Job number", "業務番号"],
  engineer: ["Engineer", "担当者"],
  checkedBy: ["Checked by", "照査者"],
  revision: ["Revision", "改訂"],
  notes: ["Notes", "メモ"],
  calculations: ["Calculations", "計算"],
  noCalculations: [
    "No calculations yet. One joins the project as soon as you edit it.",
    "計算はまだありません。入力を変更した計算は自動でプロジェクトに加わります。",
  ],
  addCalculation: ["Add a calculation", "計算を追加"],
  nameOf: ["Name of calculation {number}", "計算 {number} の名前"],
  duplicate: ["Duplicate {row}", "{row} を複製"],
  deleted: ["“{name}” was deleted.", "「{name}」を削除しました。"],
  bin: ["Bin", "ごみ箱"],
  binUnreadable: ["The bin cannot be read just now.", "現在、ごみ箱を読み込めません。"],
  projectsUnreadable: ["The other projects cannot be listed just now.", "現在、ほかのプロジェクトを表示できません。"],
  oneCalculation: ["Calculation", "計算"],
  tableOfRows: ["Table (rows: {count})", "表（{count}行）"],
  binHelp: [
    "Kept for 30 days. Choose one to restore it. A calculation goes into the open project, and a table goes back into its calculation.",
    "30 日間保管します。選ぶと復元します。計算は開いているプロジェクトに、表は元の計算に戻ります。",
  ],
  restored: ["The rows were restored to “{name}”.", "行を「{name}」に復元しました。"],
  deleteForGood: [
    "This project cannot be kept in the bin, since storage is full or denied. Delete it for good?",
    "保存領域が不足しているか使えないため、ごみ箱に保管できません。完全に削除しますか。",
  ],
  restore: ["Restore", "復元する"],
  compareThis: ["Compare {row}", "{row} を比較"],
  compareTicked: ["Compare the two ticked", "選んだ2件を比較"],
  rowCount: ["Rows: {count}", "{count}行"],
  differentInputs: ["Inputs that differ", "異なる入力"],
  sameInputs: ["Inputs in common", "共通の入力"],
  longTables: [
    "Of a long table, the first {count} rows are listed, and the first {count} that differ.",
    "長い表は、先頭の{count}行と、異なる行のうち先頭の{count}行を示します。",
  ],
  workbook: ["Excel workbook", "Excel ブック"],
  writingWorkbook: ["The workbook is being written…", "ブックを作成しています…"],
  newProject: ["New project", "新しいプロジェクト"],
  deleteProject: ["Delete this project", "このプロジェクトを削除"],
  openFile: ["Open a file", "ファイルを開く"],
  whereStored: [
    "Projects are kept in this browser, on this device alone. Save a file to keep a copy or to move one.",
    "プロジェクトはこの端末のブラウザ内にのみ保存されます。控えや移動にはファイルに保存してください。",
  ],
  isExample: ["Some inputs are still an example's values, or assumed.", "計算例の値や仮の値のままの入力があります。"],
  calculateRest: ["Calculate the rest", "残りを計算"],
  noAnswer: ["No answer yet.", "結果はまだありません。"],

  sent: [
    "This calculation is now linked to “{name}”, and changes when that does.",
    "この計算は「{name}」を参照しています。参照元を変更すると再計算されます。",
  ],
  wouldCircle: [
    "This calculation is already linked to “{name}”, so a link back would be circular. Unlink it first, or choose another calculation.",
    "この計算はすでに「{name}」を参照しているため、逆向きのリンクは作れません。先にリンクを解除するか、別の計算へ送ってください。",
  ],
  whichCalculation: ["Which calculation", "入力先の計算"],
  toNew: ["A new calculation", "新しい計算"],
  takeBack: ["Take it back", "取り消す"],
  whichRow: ["Which row", "入力先の行"],
  mendFirst: ["There is nothing to send until the inputs are mended.", "入力を修正すると、結果を送れます。"],
  enterFirst: ["Enter “{label}”, then send again.", "「{label}」を入力してから、もう一度送ってください。"],
  nothingToSend: [
    "There is nothing to send yet. It needs: {results}.",
    "送る結果がまだありません。必要な結果：{results}",
  ],

  sheetTitle: ["Calculation sheet", "計算書"],
  summary: ["Summary", "総括"],
  volume: [
    "This part of the report holds calculations {first} to {last} of {count}. Each part is printed separately.",
    "この分冊は、全{count}件のうち{first}〜{last}件目の計算です。分冊ごとに印刷してください。",
  ],
  calculation: ["Calculation", "計算名"],
  nameProject: ["Add the project name and job number", "件名・業務番号を入力"],
  paper: ["Paper", "用紙"],
  detail: ["Detail", "内容"],
  full: ["In full", "詳細"],
  daily: ["The day's report", "日報"],
  withAppendix: ["With all the detail", "詳細付き"],
  brief: ["In brief", "概要"],
  print: ["Print or PDF", "印刷・PDF"],
  printed: ["Printed", "出力日"],
  notCalculated: ["Not calculated. These inputs must be mended:", "計算できません。次の入力を修正してください。"],
  fromExample: ["Begun from the example “{name}”: {note}", "計算例「{name}」をもとに作成：{note}"],
  stillExample: [
    "Still an example's or assumed values, neither changed nor accepted: {names}.",
    "計算例の値や仮の値のまま（未変更・未採用）の入力：{names}。",
  ],
  rowsCut: [
    "The first {shown} of {count} rows are listed. All were used.",
    "全{count}行のうち先頭の{shown}行を示します。計算には全行を用いています。",
  ],
  signature: ["Signature", "署名"],
  date: ["Date", "日付"],
  revisionIs: ["Rev. {revision}", "改訂 {revision}"],
  continued: ["{title} (continued)", "{title}（続き）"],
  measuredKey: [
    "Measured on the specimen that is named under the table.",
    "試験値：表の下に示す試料の土質試験による。",
  ],
  specimenOf: ["{row}, from specimen {name}:", "{row}　試料 {name} の試験値："],
  defaultKey: ["Default: not entered.", "既定値：未入力のため既定値を使用。"],
  derivedKey: ["Derived: not entered, but worked out. {rules}", "算出値：未入力のため、ほかの入力から算出。{rules}"],
  assumedKey: [
    "Assumed: not entered, so the unfavourable ordinary case was taken. {rules}",
    "仮定値：未入力のため、通常あり得る不利な条件を仮定。{rules}",
  ],
  derivedAs: ["{label} ({rule})", "{label}（{rule}）"],
  unusedKey: ["Not entered; no value was used.", "未入力（値は用いていない）。"],
} as const;

/** Says these words as well as the shell's own. */
export function laterSpeaker({ locale }: Shell): Say<keyof typeof allWords> {
  return speaker(allWords, locale.language);
}
