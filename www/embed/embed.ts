// dist/embed.js: the page for an iframe. Its fragment holds the element's attributes.

/** Not `app`: whoever writes the address must not decide where this page's links lead. */
const ATTRIBUTES = [
  "calculator",
  "example",
  "inputs",
  "studies",
  "basis",
  "lang",
  "units",
  "theme",
  "show",
  "lock",
  "hide",
  "sliders",
];

function configure(): void {
  const given = new URLSearchParams(location.hash.slice(1) || location.search);
  const element = document.querySelector("jiban-calc");
  for (const name of ATTRIBUTES) {
    const value = given.get(name);
    if (value === null) element?.removeAttribute(name);
    else element?.setAttribute(name, value);
  }
  document.documentElement.lang = given.get("lang") ?? navigator.language;
}

configure();
addEventListener("hashchange", configure);
document.body.style.margin = "0";
new ResizeObserver(() => {
  parent.postMessage({ type: "jiban-height", height: Math.ceil(document.body.getBoundingClientRect().height) }, "*");
}).observe(document.body);

export {};
