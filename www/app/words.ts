export const words = {
  language: ["Language", "言語"],
  units: ["Units", "単位系"],
  si: ["SI", "SI 単位"],
  "metric-gravity": ["kgf, tf", "重力単位"],
  us: ["US", "米国単位"],
  home: ["Jiban: all calculators", "Jiban：計算の一覧"],
  calculators: ["Calculators", "計算一覧"],
  ask: ["What do you need to know?", "何を求めますか"],
  wallJob: ["A wall on treated fill", "処理土を背面にもつ壁"],
  clayJob: ["A fill on soft clay", "軟弱地盤上の盛土"],
  slopeJob: ["A slope that must stand", "斜面・盛土のすべり"],
  mixingJob: ["Deep mixing", "深層混合処理"],
  compactionJob: ["Compaction control", "締固め管理"],
  laboratoryJob: ["Laboratory results", "室内試験の整理"],
  start: ["Start", "開始"],
  startJob: ["Start a project: {name}", "プロジェクトを開始：{name}"],
  workedExample: ["A worked example: {title}", "計算例：{title}"],
  noSuchPage: [
    "There is nothing at that address in this project. Choose a calculator.",
    "このプロジェクトにそのアドレスのページはありません。計算を選んでください。",
  ],
  messages: ["Messages", "お知らせ"],
  dismiss: ["Dismiss", "閉じる"],

  offlineReady: ["Ready to work offline", "オフラインで使えます"],
  offlineNotReady: ["Not yet ready to work offline", "オフラインの準備はまだできていません"],
  notOffline: ["Not available offline: {why}", "オフラインでは使えません：{why}"],
  "offline-insecure": ["the address must begin with https.", "https のアドレスで開く必要があります。"],
  "offline-unsupported": [
    "this browser or private window has no service workers.",
    "このブラウザやプライベートウィンドウは Service Worker に対応していません。",
  ],
  "offline-refused": [
    "the browser or the server refused the service worker.",
    "ブラウザかサーバーが Service Worker を拒否しました。",
  ],
  "offline-storage": ["this browser's storage is full or blocked.", "ブラウザの保存領域が満杯か使用できません。"],
  "offline-unreachable": ["the connection broke. Reload to try again.", "通信が切れました。再読み込みしてください。"],
  "offline-missing": ["the server did not send {path}.", "サーバーから {path} を取得できません。"],
  "offline-different": ["the server's {path} is not this release's.", "サーバーの {path} がこの版のものと異なります。"],
  updateWaiting: ["A new release is ready. Your work is kept.", "新しい版を利用できます。作業内容はそのまま残ります。"],
  updateNow: ["Update now", "更新する"],
  unsaved: [
    "Your edits are not being saved: this browser's storage is full or blocked. Save a file to keep them.",
    "ブラウザの保存領域が満杯か使用できないため、変更を保存できていません。ファイルに保存してください。",
  ],
  leaveUnsaved: [
    "This project is not saved, and will be lost unless you have saved a file. Go on?",
    "このプロジェクトは保存されていません。ファイルに保存していなければ失われます。続けますか。",
  ],
  forked: [
    "Another tab changed this project at the same time. This tab's version is now a project of its own, and both are kept.",
    "別のタブでも同時に変更されたため、このタブの内容を別のプロジェクトとして保存しました。どちらも残っています。",
  ],
  forkName: ["{name} (second tab)", "{name}（別タブ）"],
  unreadable: [
    "A stored project is damaged or from a newer release. It was left untouched; update the app to open it.",
    "保存されたプロジェクトが壊れているか、新しい版のものです。内容は変更していません。アプリを更新してから開いてください。",
  ],
  homeScreen: [
    "Safari erases a site's saved work after seven days unused, unless it is on the Home Screen. Add Jiban there from the Share menu, and carry this project over as a file.",
    "Safari は7日間使われないサイトの保存データを消去します。共有メニューからホーム画面に追加すると消去されません。このプロジェクトはファイルに保存して移してください。",
  ],

  project: ["Project", "プロジェクト"],
  untitled: ["Untitled", "無題"],
  newCalculation: ["New", "新規"],
  compare: ["Comparison", "比較"],
  saveFile: ["Save a file", "ファイルに保存"],

  manual: ["Design manual", "設計マニュアル"],
  method: ["Method", "解説"],
  embed: ["Embed", "埋め込み"],
  link: ["Link", "リンク"],
  linkCopied: [
    "The link is copied. It holds the inputs itself, and no server sees them.",
    "リンクをコピーしました。入力値はリンク自体に含まれ、サーバーには送られません。",
  ],
  linkReady: [
    "Copy this link. It holds the inputs itself, and no server sees them.",
    "このリンクをコピーしてください。入力値はリンク自体に含まれ、サーバーには送られません。",
  ],
  linkTooLong: [
    "This calculation is too large for a link. Save the project as a file instead.",
    "この計算はリンクにするには大きすぎます。プロジェクトをファイルに保存してください。",
  ],
  linkDamaged: [
    "That link is cut short, damaged or too large, so nothing was opened. Ask for it again, or for a file.",
    "リンクが途中で切れているか、壊れているか、大きすぎるため、開けませんでした。リンクかファイルを再送してもらってください。",
  ],
  linkOpened: [
    "“{name}” was added to your project from the link.",
    "リンクの計算「{name}」をプロジェクトに追加しました。",
  ],
  follows: ["Follows “{name}”: {inputs}", "「{name}」を参照：{inputs}"],
  followsNames: ["Follows {names}", "{names}を参照"],
  quotedName: ["“{name}”", "「{name}」"],
  sourceIsExample: [
    "Some inputs of “{name}” are still an example's values.",
    "「{name}」には計算例の値のままの入力があります。",
  ],
  deletedSource: ["a deleted calculation", "削除された計算"],
  openSource: ["Open", "開く"],
  cutLoose: ["Cut loose", "リンクを解除"],
  sourcePending: ["What this follows is being worked out…", "参照元を計算しています…"],
  linkOverwritten: [
    "A value that followed another calculation was replaced, so it follows it no longer.",
    "ほかの計算を参照していた値が置き換えられたため、そのリンクを解除しました。",
  ],

  sheet: ["Sheet", "計算書"],
  comma: [", ", "、"],
  semicolon: ["; ", "／"],
  yes: ["Yes", "はい"],
  no: ["No", "いいえ"],
} as const;

export type Word = keyof typeof words;
