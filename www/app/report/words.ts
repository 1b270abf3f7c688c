// The report's words.

import { speaker, type Say } from "../../element/state/words.js";
import { laterWords } from "../later-words.js";
import type { Shell } from "../shell.js";

const reportWords = {
  ...laterWords,

  reportTitle: ["Calculation report", "計算書"],
  nameProject: ["Add the project name and job number", "件名・業務番号を入力"],
  paper: ["Paper size", "用紙サイズ"],
  detail: ["Level of detail", "出力内容"],
  daily: ["Daily report", "日報"],
  standard: ["Standard report", "標準の計算書"],
  withAppendices: ["With appendices", "付録付き"],
  print: ["Print or PDF", "印刷・PDF"],

  printed: ["Printed", "出力日"],
  signature: ["Signature", "署名"],
  date: ["Date", "日付"],
  revisionIs: ["Rev. {revision}", "改訂 {revision}"],
  volume: [
    "This volume contains calculations {first} to {last} of {count}. Each volume is printed separately.",
    "この分冊は、全{count}件のうち{first}〜{last}件目の計算です。分冊ごとに印刷してください。",
  ],
  contents: ["Contents", "目次"],
  summary: ["Design summary", "設計概要"],
  steps: ["Calculation steps", "計算過程"],
  appendixTo: ["Appendix to {title}", "付録：{title}"],

  noChecks: ["No checks", "照査なし"],
  notCalculated: ["Not calculated", "未計算"],
  correctInputs: [
    "There are no results until these inputs are corrected:",
    "計算できません。次の入力を修正してください。",
  ],

  openItems: ["Assumptions and open items", "仮定と要確認事項"],
  undecidedChecks: ["Undecided checks", "判定できない照査"],
  assumedValues: ["Assumed values", "仮定値"],
  exampleValues: ["Unconfirmed inputs", "未確認の入力"],
  allFromExample: ["Every input is still an example's value.", "入力はすべて計算例の値のままです。"],
  stillExample: [
    "These example or assumed values have been neither changed nor accepted: {names}.",
    "次の入力は計算例の値や仮の値のままで、変更も採用もされていません：{names}。",
  ],
  fromExample: [" The example is “{name}”. {note}", "計算例は「{name}」です。{note}"],

  limits: ["Limitations, common notes and references", "適用範囲、共通の補足と参考文献"],
  forCalculation: ["Calculation {numbers}", "計算 {numbers}"],
  forCalculations: ["Calculations {numbers}", "計算 {numbers}"],
  seeLimits: [
    "The design summary states what was not checked, and the common notes and references.",
    "照査していない項目と、共通の補足・参考文献は設計概要に示します。",
  ],
  noteList: ["Notes", "補足"],
  referenceList: ["References", "参考文献"],

  basisUnconfirmed: [
    "The values and factors of this design basis are still to be confirmed against the governing standard.",
    "この設計基準の値と係数は、適用する基準との照合が済んでいません。",
  ],
  basisLimitations: ["Limitations of the basis", "設計基準の適用範囲"],
  withoutSection: ["Calculations for which the basis has no section", "設計基準に規定のない計算"],
  overridden: ["Values of the basis that were overridden", "設計基準と異なる入力値"],
  enteredFor: ["{label}: {entered} in place of {value}", "{label}：{entered}（設計基準は {value}）"],
  toBeConfirmed: ["Values to be confirmed", "要確認の値"],
  basisValues: ["Values from the basis", "設計基準の値"],
  unconfirmedValues: ["Values from the basis, to be confirmed", "設計基準の値（要確認）"],
  input: ["Input", "入力項目"],
  basisValue: ["Design basis", "設計基準"],
  replacedDefault: ["Jiban's default", "Jiban の既定値"],
  enteredInstead: ["Entered and used", "入力値（採用）"],
  partialFactors: ["Partial factors", "部分係数"],
  unconfirmedFactors: ["Partial factors, to be confirmed", "部分係数（要確認）"],
  factor: ["Factor", "係数"],
  seismicCombination: ["{name} (seismic)", "{name}（地震時）"],
  factorPairs: ["A pair of factors reads unfavourable / favourable.", "2つの値は「不利側 / 有利側」の係数です。"],
  unusedFactors: ["Global factors entered but not used", "入力済みで用いていない全体安全率"],
  unfactoredChecks: ["Checks without partial factors", "部分係数を適用していない照査"],
  checksLeftOut: ["Checks left out as outside their scope", "適用条件外のため省略した照査"],
  basisFormulas: ["Formulas of the basis, in base units", "設計基準の計算式と照査式（基本単位）"],
  appliesWhen: [", applied when ", "　適用条件："],
  originalLabels: ["Original labels", "元の名称"],
  labelFor: ["“{label}” stands for “{original}”", "「{label}」は「{original}」"],

  otherDefaults: ["Other inputs, at their defaults", "その他の入力（既定値）"],
  continued: ["{title} (continued)", "{title}（続き）"],
  rowsCut: [
    "The table lists {shown} of {count} rows. All of the rows were used.",
    "全{count}行のうち{shown}行を示します。計算には全行を用いています。",
  ],
  endRows: [
    "These are the first and last of {count} rows. All were used, and the optional appendix lists them.",
    "全{count}行のうち先頭と末尾の行です。計算には全行を用いており、一覧は付録（任意出力）に示します。",
  ],
  failingRows: [
    "Only the rows that fail are listed ({shown} of {count}). The optional appendix has the whole table.",
    "不適合の行のみを示します（全{count}行中{shown}行）。表の全体は付録（任意出力）に示します。",
  ],

  measuredKey: ["Measured on the specimen named under the table.", "試験値（表の下に示す試料の土質試験による）。"],
  specimenOf: ["{row}, from specimen {name}:", "{row}　試料 {name} の試験値："],
  basisKey: ["From the design basis.", "設計基準の値。"],
  unconfirmedKey: ["From the design basis, to be confirmed.", "設計基準の値（要確認）。"],
  defaultKey: ["Default value.", "既定値。"],
  derivedKey: ["Derived from other inputs: {rules}.", "ほかの入力からの算出値：{rules}。"],
  assumedKey: [
    "Assumed, as the unfavourable ordinary case unless marked illustrative: {rules}.",
    "仮定値（説明用の値を除き、通常あり得る不利な条件）：{rules}。",
  ],
  derivedAs: ["{label} ({rule})", "{label}（{rule}）"],
  unusedKey: ["Not entered and not used.", "未入力（計算に用いていない）。"],
} as const;

export function reportSpeaker({ locale }: Shell): Say<keyof typeof reportWords> {
  return speaker(reportWords, locale.language);
}
