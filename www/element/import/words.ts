// The words of importing, which come with its script.

import { speaker, type Say } from "../state/words.js";
import type { Reader } from "../state/context.js";

const words = {
  readingFile: ["Reading the file…", "ファイルを読み取っています…"],
  importTitle: ["Import: {table}", "{table}の読み込み"],
  sheet: ["Sheet", "シート"],
  allSheets: ["All the sheets", "すべてのシート"],
  hiddenSheet: ["{name} (hidden)", "{name}（非表示）"],
  dataset: ["Test", "試験"],
  datasetRows: ["{name} ({count} rows)", "{name}（{count}行）"],
  column: ["Column {number}", "{number}列目"],
  line: ["Line {number}", "{number}行目"],
  group: ["Test or plate", "試験・測点の区別"],
  oneTest: ["All one test", "すべて同じ試験"],
  byReadings: ["Judged from the readings", "測定値から判断"],
  order: ["Order of steps", "段階の順序"],
  clock: ["Time of day", "時刻"],
  fromDepths: ["{label}, from the depths", "{label}（深度から計算）"],
  alsoFills: ["It also fills: {names}.", "あわせて読み込む項目：{names}"],
  notUsed: ["Not used", "使用しない"],
  sideways: ["The table runs sideways and is shown upright.", "横向きの表を縦にして表示しています。"],
  linesUsed: ["Lines used ({count}): {spans}.", "使用した行（{count}行）：{spans}。"],
  linesLeft: ["Lines left ({count}): {spans}.", "使用しない行（{count}行）：{spans}。"],
  columnsUsed: ["Columns used ({count}): {spans}.", "使用した列（{count}列）：{spans}。"],
  columnsLeft: ["Columns left ({count}): {spans}.", "使用しない列（{count}列）：{spans}。"],
  namesLeft: ["Not used: {names}.", "使用しない項目：{names}。"],
  rowsRead: ["{count} rows read. {columns}", "{count}行を読み込みました。{columns}"],
  encoding: ["Encoding", "文字コード"],
  shift_jis: ["Japanese (Shift JIS)", "日本語（Shift JIS）"],
  gbk: ["Simplified Chinese (GBK)", "簡体字中国語（GBK）"],
  big5: ["Traditional Chinese (Big5)", "繁体字中国語（Big5）"],
  "euc-kr": ["Korean (CP949)", "韓国語（CP949）"],
  "windows-1252": ["Western (Windows-1252)", "欧文（Windows-1252）"],
  noColumn: ["Not in the file", "ファイルにない"],
  unitOf: ["Unit of {label}", "{label}の単位"],
  unit: ["Unit?", "単位？"],
  fraction: ["fraction (0.08 = 8%)", "小数（0.08 = 8%）"],
  choose: ["Choose…", "選択…"],
  dateOrder: ["Dates", "日付の順序"],
  "day-first": ["Day first", "日・月・年"],
  "month-first": ["Month first", "月・日・年"],
  "year-first": ["Year first", "年・月・日"],
  decimal: ["Decimal mark", "小数点"],
  point: ["Point: 1,234 is a thousand and more", "ピリオド（カンマは桁区切り）"],
  comma: ["Comma: 1.234 is a thousand and more", "カンマ（ピリオドは桁区切り）"],
  skipUnreadable: ["Leave out the lines that cannot be read", "読み取れない行を除いて読み込む"],
  othersKept: [
    "This replaces the table. The other inputs stay as they are, so check that they belong to these data.",
    "表を置き換えます。その他の入力はそのまま残るため、このデータに合っているか確認してください。",
  ],
  exampleCleared: [
    "This replaces the table, and clears any values that are still an example's. Your own inputs stay, and any rows of yours that are replaced are kept in the bin.",
    "表を置き換え、計算例のままの値を消去します。自分で入力した値は残り、置き換えられた行はごみ箱に保管されます。",
  ],
  replaceTable: ["Replace the table", "表を置き換える"],
  addToRecord: ["Add to the record", "記録に追加"],
  recordUpdated: ["The record now has {count} rows.", "記録は{count}行になりました。"],
  fileOf: ["{name} ({number} of {count})", "{name}（{number} / {count}）"],
  instrumentName: ["Name to give it", "付ける計器名"],
  changed: ["Changed values", "異なる値"],
  keep: ["Keep the record's", "記録の値を残す"],
  replace: ["Take the file's", "ファイルの値に置き換える"],
  useRows: ["Use {count} rows", "{count}行を読み込む"],
  tooLarge: [
    "The file is larger than 20 MB. Thin it out or split it.",
    "ファイルが 20 MB を超えています。間引くか分割してください。",
  ],
  deliveryTooLarge: [
    "The delivery is larger than 200 MB. Leave out the photographs and reports, or import a part at a time.",
    "成果品が 200 MB を超えています。写真や報告書を除くか、分けて読み込んでください。",
  ],
  hole: ["Hole to use here", "この計算に使う孔"],
  tickHoles: ["Or make a ground profile for each ticked hole", "または、孔ごとに地盤モデルを作成"],
  allHoles: ["All the holes", "すべての孔"],
  holeContents: [
    "{name} (layers: {layers}, tests: {tests}, specimens: {specimens})",
    "{name}（{layers}層、標準貫入試験 {tests}点、試料 {specimens}点）",
  ],
  makeProfiles: ["Make ground profiles ({count})", "地盤モデルを作成（{count}件）"],
  addResults: ["Add the results ({count})", "試験結果を反映（{count}件）"],
  resultsAdded: ["Laboratory results added: {count}.", "試験結果を{count}件反映しました。"],
  unopenedFile: ["The file could not be opened. Choose it again.", "ファイルを開けませんでした。選び直してください。"],
} as const;

export type Word = keyof typeof words;

export function importSpeaker({ locale }: Reader): Say<Word> {
  return speaker(words, locale.language);
}
