// dist/embed.js: the page for an iframe. Its fragment holds the element's attributes.

import type { FrameMessage } from "../element/public.js";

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

const element = document.querySelector("jiban-calc");

function configure(): void {
  const given = new URLSearchParams(location.hash.slice(1) || location.search);
  for (const name of ATTRIBUTES) {
    const value = given.get(name);
    if (value === null) element?.removeAttribute(name);
    else element?.setAttribute(name, value);
  }
  document.documentElement.lang = given.get("lang") ?? navigator.language;
}

function post(message: FrameMessage): void {
  parent.postMessage(message, "*");
}

function postHeight(): void {
  post({ type: "jiban-height", height: Math.ceil(document.body.getBoundingClientRect().height) });
}

configure();
addEventListener("hashchange", configure);
document.body.style.margin = "0";
new ResizeObserver(postHeight).observe(document.body);
element?.addEventListener("jiban-result", ({ detail }) => {
  post({ type: "jiban-result", answer: detail, values: element.values });
  // A page that takes every message for a height must be left with one.
  postHeight();
});
