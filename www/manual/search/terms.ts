// Text as search terms, so that the ways of writing one word become one term.

type Folds = [pattern: RegExp, replacement: string][];

const JAPANESE = /([\p{sc=Han}\p{sc=Katakana}]+)/u;
const STOP_WORDS = new Set(
  "a an and are by can do does for from how i in is it much my of on or the to what when will with".split(" "),
);

/** Words that are written in kana as often as in kanji, or with either of two kanji. */
const JAPANESE_SPELLINGS: Folds = [
  [/(すべ|辷)り/g, "滑り"],
  [/のり(?=[面尻肩先]|勾配)/g, "法"],
  [/よう壁/g, "擁壁"],
  [/せん断/g, "剪断"],
  [/間げき/g, "間隙"],
  [/かくはん|撹拌/g, "攪拌"],
  [/([主受])動/g, "$1働"],
];

/** Particles and okurigana, which a compound may have or not: 斜面の安定 and 斜面安定, 締め固め and 締固め. */
const JAPANESE_ENDINGS = /([\p{sc=Han}\p{sc=Katakana}ー\w])(?:について|\p{sc=Hiragana}{1,2})(?!\p{sc=Hiragana})/gu;

/** What varies between transcriptions of a foreign word: ドレーン and ドレン, ウェル and ウエル. */
const TRANSCRIPTIONS: Folds = [
  [/ー/g, ""],
  [/ァ/g, "ア"],
  [/ィ/g, "イ"],
  [/ェ/g, "エ"],
  [/ォ/g, "オ"],
];

/** Plurals, then British and American spellings, then a verb's endings. */
const ENGLISH_ENDINGS: Folds = [
  [/(...)ies$/, "$1y"],
  [/(..[^sui])s$/, "$1"],
  [/(..[iy])z/, "$1s"],
  [/(...)our/, "$1or"],
  [/(..t)re$/, "$1er"],
  [/(...)(ing|ed|e)$/, "$1"],
];

function folded(text: string, folds: Folds): string {
  return folds.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}

function asKatakana(text: string): string {
  return text.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));
}

export function isJapanese(term: string): boolean {
  return JAPANESE.test(term);
}

/** English words, and runs of Japanese. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/['’]s\b/g, "")
    .replace(/√/g, " root ");
  const compounds = folded(plain, JAPANESE_SPELLINGS).replace(JAPANESE_ENDINGS, "$1");
  return (folded(asKatakana(compounds), TRANSCRIPTIONS).match(/[\p{L}\p{N}]+/gu) ?? [])
    .flatMap((word) => word.split(JAPANESE))
    .filter((word) => word && !STOP_WORDS.has(word));
}

/** Japanese has no spaces, so it is found by its pairs of characters. That needs no dictionary. */
export function termsOfWord(word: string): string[] {
  if (!isJapanese(word)) return [folded(word, ENGLISH_ENDINGS)];
  return Array.from(word.slice(1) || word, (_, at) => word.slice(at, at + 2));
}

export function termsOf(text: string): string[] {
  return wordsOf(text).flatMap(termsOfWord);
}
