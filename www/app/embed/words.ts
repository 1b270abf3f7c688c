import type { Say } from "../../element/state/words.js";

export const embedWords = {
  title: ["Embed this calculation", "この計算を埋め込む"],
  close: ["Close", "閉じる"],

  parts: ["Parts to show", "表示する部分"],
  headline: ["Headline and verdict", "主な結果と判定"],
  inputs: ["Inputs", "入力"],
  charts: ["All charts", "すべての図"],
  studies: ["Studies", "設計検討"],
  notices: ["Checks, cautions and notes", "照査・注意・補足"],
  results: ["All results", "すべての結果"],
  working: ["Calculation steps", "計算過程"],
  manual: ["Link to the manual", "マニュアルへのリンク"],
  open: ["Link to the app", "アプリへのリンク"],
  singleCharts: ["Individual charts", "個別の図"],

  display: ["Display", "表示"],
  theme: ["Theme", "配色"],
  auto: ["The reader's setting", "閲覧者の設定"],
  light: ["Light", "ライト"],
  dark: ["Dark", "ダーク"],

  rules: ["Locks, hidden inputs and sliders", "入力の固定・非表示・スライダー"],
  addRule: ["Choose an input", "入力を選ぶ"],
  removeRule: ["Remove the setting for {name}", "{name} の指定を外す"],
  everyRow: ["{table}: {column}, in every row", "{table}：{column}（全行）"],
  lock: ["Locked", "固定"],
  hide: ["Hidden", "非表示"],
  slider: ["Slider", "スライダー"],
  low: ["{name}: from", "{name}：下限"],
  high: ["{name}: to", "{name}：上限"],
  needsRange: [
    "Enter a lower and an upper limit to show the slider.",
    "下限と上限（下限 < 上限）を入力すると、スライダーが表示されます。",
  ],
  hiddenIsPublic: [
    "A hidden input's value can still be read in the HTML.",
    "非表示にした入力の値も、HTML からは読み取れます。",
  ],

  preview: ["Preview", "プレビュー"],
  previewHelp: [
    "Changes made here go into the HTML. Your project is unchanged.",
    "ここでの変更は HTML に反映されます。プロジェクトは変わりません。",
  ],
  kind: ["Embedding method", "埋め込みの方式"],
  script: ["Script and element", "スクリプトと要素"],
  iframe: ["Iframe, for sites without scripts", "iframe（スクリプト不可のサイト用）"],
  snippet: ["HTML to paste into your page", "ページに貼り付ける HTML"],
  fallback: [
    "{title}: this calculator needs JavaScript and a connection. If this text stays, it could not be loaded.",
    "{title}：この計算機には JavaScript と通信が必要です。この文が消えない場合は、読み込みに失敗しています。",
  ],
  cors: [
    "For a page on another site, {origin} must send the CORS header Access-Control-Allow-Origin. An iframe does not need it.",
    "別のサイトのページで使うには、{origin} が CORS のヘッダー Access-Control-Allow-Origin を返す必要があります。iframe では不要です。",
  ],
  invalid: [
    "The preview has no result. Correct its inputs to get the HTML.",
    "プレビューに計算結果がありません。入力を修正すると HTML を作成します。",
  ],
  copy: ["Copy the HTML", "HTML をコピー"],
  copied: ["Copied.", "コピーしました。"],
  copyByHand: ["The HTML is selected. Copy it manually.", "選択しました。手動でコピーしてください。"],
} as const;

export type EmbedSay = Say<keyof typeof embedWords>;
