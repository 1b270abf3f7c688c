// Styles that come with a script, so that the first download does without them.

/** Adopted where the browser can, since a strict Content-Security-Policy forbids a style element. */
export function addStyles(css: string): void {
  if (!document.adoptedStyleSheets)
    return document.head.append(Object.assign(document.createElement("style"), { textContent: css }));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
