// Where the page's other files are. Each address is spelt out, so that a bundler can follow it.

export type FileName = "light" | "en" | "ja" | "whole" | "worker";

export function addressOf(file: FileName): string {
  const addresses = {
    light: new URL(FILES.light, import.meta.url),
    en: new URL(FILES.en, import.meta.url),
    ja: new URL(FILES.ja, import.meta.url),
    whole: new URL("jiban_bg.wasm", import.meta.url),
    worker: new URL(FILES.worker, import.meta.url),
  };
  return addresses[file].href;
}
