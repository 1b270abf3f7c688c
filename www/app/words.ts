export const words = {
  language: ["Language", "言語"],
  units: ["Units", "単位系"],
  si: ["SI (kPa)", "SI（kPa）"],
  "metric-gravity": ["kgf/cm², tf", "重力単位（kgf）"],
  us: ["US (psf, ft)", "米国単位（psf）"],
  home: ["Jiban: all calculators", "Jiban：計算の一覧"],
  ask: ["What do you need to know?", "何を求めますか"],
  workedExample: ["A worked example: {title}", "計算例：{title}"],
  noSuchPage: [
    "There is no page at that address. Choose a calculator.",
    "そのアドレスのページはありません。計算を選んでください。",
  ],
} as const;

export type Word = keyof typeof words;
