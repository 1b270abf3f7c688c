import type { Say } from "../state/words.js";

export const liveWords = {
  noValue: ["No value", "値なし"],
  yes: ["yes", "はい"],
  no: ["no", "いいえ"],
  notChecked: ["Not checked", "未照査"],
  withRemarks: ["{verdict} ({remarks})", "{verdict}［{remarks}］"],
  comma: [", ", "、"],
  semicolon: ["; ", "／"],
  noCalculator: [
    "for=“{id}” must be the id of a <jiban-calc> on this page.",
    "for=「{id}」には、このページの <jiban-calc> の id を指定してください。",
  ],
  oneSubject: [
    "Give <jiban-value> exactly one of the attributes result, input and verdict.",
    "<jiban-value> には result、input、verdict のいずれか一つの属性を指定してください。",
  ],
} as const;

export type LiveSay = Say<keyof typeof liveWords>;
