export const homeWords = {
  heading: ["Ground improvement calculations", "地盤改良の設計計算"],
  recent: ["Recent projects", "最近のプロジェクト"],
  openNow: ["Open now", "作業中"],
  allProjects: ["All projects", "すべてのプロジェクト"],
  jobs: ["Start a project", "プロジェクトを開始"],
  search: ["Search the calculators", "計算を検索"],
  found: ["Calculators found: {count}", "該当する計算：{count}件"],
  softGround: ["Soft ground and settlement", "軟弱地盤・沈下"],
  stability: ["Walls and slopes", "擁壁・斜面"],
  improvement: ["Liquefaction and cement treatment", "液状化・固化処理"],
  observation: ["Field monitoring", "動態観測"],
  quality: ["Compaction and quality control", "締固め・品質管理"],
  investigation: ["Site and laboratory tests", "地盤調査・室内試験"],
} as const;

export type HomeWord = keyof typeof homeWords;
