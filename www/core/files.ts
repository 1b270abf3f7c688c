// Where the page's other files are. Each address is spelt out, so that a bundler can follow it.

import { PIECES } from "#pieces";

type Fixed = keyof typeof FILES | "whole";
export type FileName = Fixed | `piece-${string}`;

export function addressOf(file: FileName): string {
  const addresses = {
    light: new URL(FILES.light, import.meta.url),
    en: new URL(FILES.en, import.meta.url),
    ja: new URL(FILES.ja, import.meta.url),
    helpEn: new URL(FILES.helpEn, import.meta.url),
    helpJa: new URL(FILES.helpJa, import.meta.url),
    heavy: new URL(FILES.heavy, import.meta.url),
    whole: new URL("jiban_bg.wasm", import.meta.url),
    worker: new URL(FILES.worker, import.meta.url),
    painter: new URL(FILES.painter, import.meta.url),
  };
  return (PIECES.get(file.replace("piece-", ""))?.() ?? addresses[file as Fixed]).href;
}
