// Where the page's other files are. Each address is spelt out, so that a bundler can follow it.

export type FileName = keyof typeof FILES | "whole";

export function addressOf(file: FileName): string {
  const addresses = {
    light: new URL(FILES.light, import.meta.url),
    heavy: new URL(FILES.heavy, import.meta.url),
    whole: new URL("jiban_bg.wasm", import.meta.url),
    worker: new URL(FILES.worker, import.meta.url),
  };
  return addresses[file].href;
}
