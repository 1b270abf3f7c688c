// The element's own words, in English and Japanese. Everything about a calculator comes from the engine.

import type { Language } from "../../core/types/index.js";

type Pair = readonly [english: string, japanese: string];
export type Say<Key> = (key: Key, values?: Record<string, string | number>) => string;

/** A function that gives a message from `pairs` in `language`, with each `{name}` filled in. */
export function speaker<Key extends string>(pairs: Record<Key, Pair>, language: Language): Say<Key> {
  return (key, values = {}) =>
    pairs[key][language === "ja" ? 1 : 0].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}

export function languageOf(tag: string): Language {
  return /^ja\b/i.test(tag) ? "ja" : "en";
}

/** That of the page where `element` stands, or else the browser's. */
export function languageAround(element: Element): Language {
  return languageOf(element.closest<HTMLElement>("[lang]:not([lang=''])")?.lang ?? navigator.language);
}

export const words = {
  loading: ["Loading the calculator…", "計算機を読み込んでいます…"],
  loadFailed: [
    "The calculator could not be loaded. Check the connection.",
    "計算機を読み込めませんでした。通信状態を確認してください。",
  ],
  loadingResults: ["Loading the results…", "計算結果を読み込んでいます…"],
  loadingPart: ["Loading…", "読み込んでいます…"],
  partFailed: [
    "This part could not be loaded. Check the connection and try again, or reload the page.",
    "この部分を読み込めませんでした。通信状態を確認して再試行するか、ページを再読み込みしてください。",
  ],
  retry: ["Try again", "再試行"],
  inputs: ["Inputs", "入力"],
  example: ["Example", "計算例"],
  edited: ["{name} (edited)", "{name}（変更あり）"],
  ownInputs: ["Your own inputs", "入力した条件"],
  blank: ["Blank", "空欄から入力"],
  needs: ["Still to enter", "未入力の項目"],
  or: [" or ", " または "],
  colon: [": ", "："],
  acceptShort: ["Accept", "採用"],
  specimen: ["From specimen {name}:", "試料 {name} の試験値："],
  exampleValues: [
    "Values in dashed boxes come from an example or were assumed ({count}). Change or accept each value.",
    "破線の欄は計算例の値または仮の値です（{count}件）。変更または採用してください。",
  ],
  accept: ["Accept: {name}", "この値を採用：{name}"],
  needAtSource: ["{what} (in “{source}”)", "{what}（「{source}」で入力）"],
  editAtSource: ["Edit in “{source}”", "「{source}」で編集"],
  atSource: ["{what} (in “{source}”)", "{what}（「{source}」で）"],
  assumed: ["assumed", "仮定"],
  assumptions: ["Assumed values", "仮定した値"],
  assumptionsHint: [
    "These inputs are blank, so values were assumed. Enter your own value to replace an assumption.",
    "未入力のため、値を仮定して計算しています。値を入力すると置き換わります。",
  ],
  basis: ["Design basis", "設計基準"],
  basisRevision: ["rev. {revision}", "版：{revision}"],
  builtIn: ["built-in", "内蔵"],
  notBuiltIn: ["custom", "独自"],
  confirmed: ["confirmed", "確認済み"],
  unconfirmed: ["to be confirmed", "要確認"],
  noSection: ["no section for this calculator", "この計算の規定なし"],
  fromBasis: ["design basis", "設計基準"],
  addedByBasis: ["from the design basis", "設計基準による"],
  clause: ["Clause: {clause}", "条項：{clause}"],
  combination: ["Combination {name}", "組合せ {name}"],
  changeBasis: ["Change the design basis", "設計基準を変更"],
  basisNotJson: [
    "The design basis must be a JSON object, and could not be read ({cause}).",
    "設計基準を JSON オブジェクトとして読み取れませんでした（{cause}）。",
  ],
  basisElsewhere: [
    "The design basis at {address} was not loaded. Its address must be on this page's origin or on the script's.",
    "設計基準 {address} は読み込めません。このページかスクリプトと同じオリジンのアドレスを指定してください。",
  ],
  basisNotLoaded: [
    "The design basis at {address} could not be loaded ({cause}). Check the address and the connection.",
    "設計基準 {address} を読み込めませんでした（{cause}）。アドレスと通信状態を確認してください。",
  ],
  acceptAll: ["Accept all", "すべて採用"],
  checkTheRest: [
    "Inputs that were not imported may still hold the example's values. Check that they apply to your site.",
    "読み込んでいない入力には計算例の値が残っていることがあります。条件に合っているか確認してください。",
  ],
  orDate: ["(date or {unit})", "（日付／{unit}数）"],
  followsFrom: ["Linked to “{name}”", "「{name}」を参照"],
  undo: ["Undo", "元に戻す"],
  redo: ["Redo", "やり直す"],
  flipSign: ["Change the sign of {label}", "{label}の符号を反転"],
  row: ["{name} {number}", "{name} {number}"],
  addRow: ["Add a row", "行を追加"],
  otherVariant: ["or", "切替"],
  bothVariants: ["Both", "両方"],
  everyRow: ["every row", "すべての行"],
  insertRow: ["Insert a row below {row}", "{row} の下に行を挿入"],
  removeRow: ["Remove {row}", "{row} を削除"],
  moveUp: ["Move {row} up", "{row} を上へ"],
  moveDown: ["Move {row} down", "{row} を下へ"],
  rowDrawer: ["More for {row}", "{row} の詳細"],
  previousRows: ["Previous rows", "前の行"],
  nextRows: ["Next rows", "次の行"],
  rowRange: ["{first}–{last} of {count}", "{first}〜{last} / {count}"],
  tableHint: [
    "Press a row's number to see its other inputs, or to move or remove the row. You can paste a range from a spreadsheet into any box. The pasted columns fill the boxes in the order shown.",
    "行番号を押すと、その他の入力と行の移動・削除ができます。表計算ソフトの範囲を任意の欄に貼り付けられます。列は表示順に入ります。",
  ],
  pasteTooWide: [
    "Nothing was pasted: the range has {count} columns, but only {room} fit from this box onwards. Copy fewer columns, or start further left.",
    "貼り付けを中止しました。範囲は{count}列ですが、この欄からは{room}列しか入りません。列を減らすか、先頭の欄に貼り付けてください。",
  ],
  pasteTooLong: [
    "Nothing was pasted: the table holds at most {most} rows.",
    "貼り付けを中止しました。この表は{most}行までです。",
  ],
  clearRows: ["Clear", "すべて消去"],
  import: ["Import", "読み込み"],
  showPreview: ["Preview", "読み込み内容"],
  round: ["Today's readings", "今日の測定値を入力"],
  notToday: ["This assessment is for {day}, not for today.", "{day} 時点の判定で、今日のものではありません。"],
  dayEntered: [
    "This assessment is for {day}. Update the assessment date each day.",
    "{day} 時点の判定です。判定日は毎日更新してください。",
  ],
  useToday: ["Use today", "今日にする"],
  addFile: ["Add a file", "ファイルを追加"],
  cancel: ["Cancel", "キャンセル"],
  leaveOut: ["Exclude", "除外する"],
  takeBack: ["Include again", "除外を解除"],
  saveChart: ["Save {title} as an image", "{title}を画像で保存"],
  saveCsv: ["Save {title} as CSV", "{title}を CSV で保存"],
  calculating: ["Calculating…", "計算中…"],
  secondsLeft: ["About {seconds} s left", "残り約{seconds}秒"],
  minutesLeft: ["About {minutes} min left", "残り約{minutes}分"],
  play: ["Play", "再生"],
  pause: ["Pause", "停止"],
  timeShown: ["Time shown", "表示する時点"],
  stale: ["Out of date. Inputs to correct: {count}", "この結果は古い値です。要修正：{count}件"],
  noResult: ["No result yet. Inputs to correct: {count}", "結果はまだありません。要修正：{count}件"],
  staleNeeds: ["Out of date. Still to enter: {count}", "この結果は古い値です。未入力：{count}件"],
  noResultNeeds: ["No result yet. Still to enter: {count}", "結果はまだありません。未入力：{count}件"],
  showError: ["Show", "表示"],
  pass: ["OK", "OK（適合）"],
  fail: ["Not OK", "NG（不適合）"],
  undecided: ["No verdict", "判定不能"],
  checks: ["Checks", "照査"],
  check: ["Check", "照査項目"],
  case: ["Case", "ケース"],
  value: ["Value", "計算値"],
  limit: ["Limit", "許容値"],
  utilisation: ["Utilisation", "照査比"],
  verdict: ["Verdict", "判定"],
  governing: ["Governing", "最も厳しい"],
  utilisationIs: ["utilisation {ratio}", "照査比 {ratio}"],
  otherChecks: ["and {count} more", "ほか{count}件"],
  noChecks: ["This calculation has no checks and no cautions.", "この計算には照査項目も注意事項もありません。"],
  charts: ["Charts", "図"],
  studies: ["Studies", "設計検討"],
  fullScreen: ["Full screen", "全画面表示"],
  close: ["Close", "閉じる"],
  cautions: ["Cautions: {count}", "注意：{count}件"],
  caution: ["Caution", "注意"],
  note: ["Note", "補足"],
  notices: ["Cautions and notes", "注意と補足"],
  results: ["Results", "計算結果"],
  working: ["Calculation steps", "計算過程"],
  references: ["References", "参考文献"],
  showTable: ["Table", "表"],
  tableOf: ["Table of {title}", "{title}の表"],
  whatToDrag: ["What to drag", "ドラッグする対象"],
  chartHint: ["{title}. The values are listed under “Table”.", "{title}。数値は「表」で確認できます。"],
  unknownValue: [
    "{attribute}=“{value}” is not known. Use one of: {known}.",
    "{attribute}=「{value}」はありません。次から選んでください：{known}",
  ],
  sliderRange: [
    "Give the slider for {path} a range in its base unit, such as sliders=“{path}:1..4”.",
    "{path} のスライダーの範囲を基本単位で指定してください（例：sliders=「{path}:1..4」）。",
  ],
  noSuchRow: [
    "{attribute}=“{path}” names no row. Rows are counted from 0, and the table has {count}.",
    "{attribute}=「{path}」に当たる行がありません。行は 0 から数えます。この表は {count} 行です。",
  ],
  studiesNotJson: [
    "The studies attribute must be a JSON object.",
    "studies 属性は JSON オブジェクトで指定してください。",
  ],
  solve: ["Solve", "逆算"],
  solveFor: ["Solve for…", "逆算…"],
  solveHint: ["Solve for a target value of this result", "この結果の目標値から逆算"],
  readMethod: ["Method (design manual)", "計算方法（マニュアル）"],
  openInJiban: ["Open in Jiban", "Jiban で開く"],
  tooLargeToOpen: [
    "This calculation is too large to open in Jiban through a link.",
    "入力が多すぎるため、リンクで Jiban に渡せません。",
  ],
  inputsNotJson: [
    "The inputs attribute must be a JSON object, such as inputs='{\"surcharge\": 10}'.",
    "inputs 属性は JSON オブジェクトで指定してください（例：inputs='{\"surcharge\": 10}'）。",
  ],
} as const;

export type Word = keyof typeof words;
