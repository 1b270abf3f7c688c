// The calculators by subject, with the words by which engineers look for each.

import type { Heading } from "../core/engine/catalogue.js";
import type { HomeWord } from "./home-words.js";

/** For each subject, its calculators' ids and their synonyms in both languages. */
export const SUBJECTS = {
  softGround: {
    embankment: "fill road surcharge preload staged settlement peat 軟弱地盤 盛土 載荷 プレロード 段階施工 沈下",
    consolidation: "settlement terzaghi creep clay preload 多層 圧密 沈下 二次圧密 粘土",
    "sand-drain":
      "vertical wick band pvd drain barron hansbo smear バーチカル サンド ペーパー ドレーン バロン 圧密促進",
  },
  stability: {
    "earth-pressure":
      "retaining wall rankine coulomb mononobe okabe active 主働土圧 土圧 擁壁 クーロン ランキン 物部岡部",
    "gravity-wall":
      "retaining quay caisson sliding overturning bearing 重力式 擁壁 岸壁 護岸 ケーソン 滑動 転倒 支持力",
    "slope-stability":
      "slip circle landslide bishop spencer fellenius cutting 斜面安定 斜面 円弧すべり 法面 のり面 安全率",
  },
  improvement: {
    liquefaction: "earthquake seismic spt fl pl jra 液状化 判定 地震 道路橋示方書",
    "treated-sand": "cement premixing stabilisation stabilization dosage 事前混合 固化処理土 セメント 配合",
    "deep-mixing": "soil cement columns cdm dmm dsm bearing 深層混合処理 柱状改良 改良率 支持力 セメント",
  },
  observation: {
    monitoring: "instrumentation piezometer inclinometer plate matsuo kawamura 動態観測 安定管理 計測 沈下板 松尾川村",
    "settlement-forecast": "asaoka hyperbolic residual prediction surcharge 沈下予測 浅岡 双曲線 残留沈下",
  },
  quality: {
    proctor: "relative compaction optimum moisture water dry density 締固め 締め固め 突固め 最適含水比 乾燥密度",
    "compacted-fill": "collapse wetting suction unsaturated compaction 締固め 不飽和 コラプス 水浸 サクション",
    "strength-statistics": "cores ucs weibull scatter characteristic 一軸圧縮強さ 強度 ばらつき 統計 コア ワイブル",
  },
  investigation: {
    "ground-profile": "borehole log soil strata spt ags investigation 地盤モデル ボーリング 柱状図 土層 地層 n値",
    oedometer: "consolidation preconsolidation pressure casagrande compression index 圧密試験 圧密降伏応力 圧縮指数",
    "root-time": "taylor cv coefficient of consolidation √t ルート 圧密係数",
    "aged-k0": "earth pressure at rest ageing aging overconsolidation 静止土圧係数 年代効果 過圧密",
  },
} satisfies Partial<Record<HomeWord, Record<string, string>>>;

/** Without case or width, and with hiragana as katakana. */
function wordsIn(text: string): string[] {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Each word of `query` must be part of a known word, or begin with one, as "drains" and "液状化判定" do. */
export function matches(query: string, { id, title }: Heading, synonyms: string): boolean {
  const known = wordsIn(`${id} ${title} ${synonyms}`);
  const isStemOf = (typed: string, word: string): boolean => typed.startsWith(word) && !/^(\w{1,3}|.)$/.test(word);
  return wordsIn(query).every((typed) => known.some((word) => word.includes(typed) || isStemOf(typed, word)));
}
