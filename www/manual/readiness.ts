// The manual installs the app's service worker too, so a reader who never opens the app has both offline.

import { keepOffline, readinessText } from "../app/offline.js";
import { words } from "../app/words.js";
import { languageOf, speaker } from "../element/state/words.js";

/** Says in `status` whether the manual will open offline, and shows `update` while a newer release is waiting. */
export function showReadiness(status: HTMLElement, update: HTMLElement): Promise<void> {
  const say = speaker(words, languageOf(document.documentElement.lang));
  update.textContent = say("updateNow");
  return keepOffline("../../service-worker.js", (state) => {
    status.textContent = readinessText(say, state);
    update.hidden = !state.update;
    update.onclick = state.update ?? null;
  });
}
