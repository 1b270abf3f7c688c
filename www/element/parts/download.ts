import { shared } from "./share-sheet.js";

/** Every file leaves the page here. The share sheet comes first, since a Home Screen app can lose a plain download. */
export function download(name: string, contents: Blob): void {
  const file = new File([contents], name, { type: contents.type });
  void shared({ files: [file] }).then((taken) => taken || saveToDisk(file));
}

function saveToDisk(file: File): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  // Safari starts reading the blob only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
