// Finds and ranks the manual's sections for a query.

import MiniSearch, { type SearchOptions, type SearchResult } from "minisearch";
import { isJapanese, termsOf, termsOfWord, wordsOf } from "./terms.js";

/** A section of a page. A page's first section stands for the page, and has its names and synonyms. */
export interface Entry {
  /** Its address, such as `proctor.html#limits`. */
  id: string;
  title: string;
  heading: string;
  text: string;
  /** The page's title and its name in the menu. */
  names?: string[];
  synonyms?: string[];
  /** Below 1 for a page that repeats the chapters' words, such as a tutorial. */
  weight: number;
}

/** How an entry meets a query. */
interface Match {
  score: number;
  /** The share of the query that it has. */
  share: number;
  /** Its own terms that were met. */
  terms: Set<string>;
}

const BOOSTS = { names: 3, synonyms: 3, heading: 1.5, title: 0.5 };
/** Length counts for little, or a chapter would lose by each synonym that it lists. */
const BM25 = { k: 1.2, b: 0.2, d: 0.5 };
const LEAST_SHARE = 0.3;
/** For a name or a synonym that is the whole query. One that is part of the query earns that part. */
const PHRASE_BOOSTS = { names: 8, synonyms: 5 };

const pageOf = ({ id }: Entry): string => id.replace(/#.*/, "");
/** A stray letter is a small part of a query, and a long word is no more than a word. */
const sizeOf = (term: string): number => Math.min(term.length, 4);

function scoreOf(entry: Entry, { score, share, terms }: Match, length: number): number {
  const phrases = (["names", "synonyms"] as const).flatMap((kind) =>
    (entry[kind] ?? []).map((phrase) => ({ kind, own: [...new Set(termsOf(phrase))] })),
  );
  const boosts = phrases
    .filter(({ own }) => own.every((term) => terms.has(term)))
    .map(({ kind, own }) => PHRASE_BOOSTS[kind] * Math.min(1, own.length / length));
  if (share < LEAST_SHARE && boosts.length === 0) return 0;
  return entry.weight * score * share * (1 + Math.max(0, ...boosts));
}

export class Finder {
  readonly #entries: Entry[];
  readonly #index = new MiniSearch<Entry>({
    fields: ["names", "synonyms", "title", "heading", "text"],
    // A run's last character is a term too, so that 壁 finds 擁壁.
    tokenize: (text) =>
      wordsOf(text).flatMap((word) => [...termsOfWord(word), ...(isJapanese(word) ? [word.slice(-1)] : [])]),
    searchOptions: { tokenize: (term) => [term], boost: BOOSTS, bm25: BM25 },
  });

  constructor(entries: Entry[]) {
    this.#entries = entries;
    this.#index.addAll(entries);
  }

  /**
   * Every page comes once before any comes again, so that one page cannot crowd out the others.
   * It leads with the section that has most of the query.
   */
  find(query: string): Entry[] {
    const terms = this.#queryTerms(query);
    const matches = this.#matches(terms);
    const ranked = this.#entries
      .flatMap((entry) => {
        const match = matches.get(entry.id);
        return match ? [{ entry, share: match.share, score: scoreOf(entry, match, terms.length) }] : [];
      })
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    const leading = new Map<string, (typeof ranked)[number]>();
    for (const found of ranked) {
      const page = pageOf(found.entry);
      if (found.share > (leading.get(page)?.share ?? 0)) leading.set(page, found);
    }
    return [...new Set([...leading.values(), ...ranked])].map(({ entry }) => entry);
  }

  #knows(word: string): boolean {
    return termsOfWord(word).every((term) => this.#index.search(term).length > 0);
  }

  /** An English compound may be typed open or closed, as "bore hole" and "earthpressure" are. */
  #queryTerms(query: string): string[] {
    const words = wordsOf(query);
    const closed = words.slice(1).map((word, at) => `${words[at]}${word}`);
    const opened = (word: string): string[] => {
      if (isJapanese(word) || this.#knows(word)) return [word];
      const splits = Array.from(word.slice(7), (_, at) => [word.slice(0, at + 4), word.slice(at + 4)]);
      return splits.find((parts) => parts.every((part) => this.#knows(part))) ?? [word];
    };
    const all = [...words.flatMap(opened), ...closed.filter((word) => !isJapanese(word) && this.#knows(word))];
    return [...new Set(all.flatMap(termsOfWord))];
  }

  /** A term is taken for a misspelling only if nothing has it as it is. */
  #hits(term: string): SearchResult[] {
    const readings: SearchOptions[] = [{ prefix: term.length > 2 || isJapanese(term) }, { prefix: true }];
    if (term.length >= 4) readings.push({ fuzzy: 1 });
    if (term.length >= 6) readings.push({ fuzzy: 2 });
    for (const reading of readings) {
      const hits = this.#index.search(term, reading);
      if (hits.length > 0) return hits;
    }
    return [];
  }

  #matches(terms: string[]): Map<string, Match> {
    const whole = terms.reduce((sum, term) => sum + sizeOf(term), 0);
    const matches = new Map<string, Match>();
    for (const term of terms) {
      for (const hit of this.#hits(term)) {
        const id = hit.id as string;
        const match = matches.get(id) ?? { score: 0, share: 0, terms: new Set() };
        match.score += hit.score;
        match.share += sizeOf(term) / whole;
        for (const met of hit.terms) match.terms.add(met);
        matches.set(id, match);
      }
    }
    return matches;
  }
}
