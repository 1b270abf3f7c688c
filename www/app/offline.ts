// The page's side of the service worker.

import type { Say } from "../element/state/words.js";
import type { Fault, Report } from "../service-worker/report.js";
import type { Word } from "./words.js";

/** Why the app cannot be used offline. */
type Obstacle = Fault | { why: "insecure" | "unsupported" | "refused"; path?: never };

export interface Offline {
  ready: boolean;
  obstacle?: Obstacle;
  /** Present when a newer release is waiting. It switches to that release and reloads. */
  update?: () => void;
}

/** Whether the page will open without a connection, and if it will not, why. */
export function readinessText(say: Say<Word>, { ready, obstacle }: Offline): string {
  if (!obstacle) return say(ready ? "offlineReady" : "offlineNotReady");
  return say("notOffline", { why: say(`offline-${obstacle.why}`, { path: obstacle.path ?? "" }) });
}

const UPDATE_EVERY_MS = 3_600_000;
/** A browser does not say when it empties a cache. */
const CHECK_EVERY_MS = 30_000;

/** What no second try would get past. */
async function lastingObstacle(): Promise<Obstacle | undefined> {
  if (!isSecureContext) return { why: "insecure" };
  try {
    if (!navigator.serviceWorker) return { why: "unsupported" };
    await caches.keys();
    return undefined;
  } catch {
    return { why: "storage" };
  }
}

/** Installs the service worker at the address `script`, calling `report` whenever its state changes. */
export async function keepOffline(script: string, report: (state: Offline) => void): Promise<void> {
  let obstacle = await lastingObstacle();
  if (obstacle) return report({ ready: false, obstacle });

  const workers = navigator.serviceWorker;
  let registration: ServiceWorkerRegistration | undefined;
  let [controller, accepted, overtaken, ready] = [workers.controller, false, false, false];

  const accept = (): void => {
    accepted = true;
    if (registration?.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  };
  const review = (): void => {
    const newer = overtaken || (registration?.waiting && controller);
    // An update that fails leaves the installed release as ready as it was.
    report({ ready, obstacle: ready ? undefined : obstacle, update: newer ? accept : undefined });
  };
  /** Only the active worker knows whether its cache is whole. It answers with a message. */
  const check = (): void => {
    if (registration?.active?.state === "activated") registration.active.postMessage("check");
  };
  const changed = ({ target }: Event): void => {
    // A worker that the browser stops cannot say why.
    if ((target as ServiceWorker).state === "redundant") obstacle ??= { why: "refused" };
    check();
    review();
  };
  const watch = (): void => {
    for (const worker of [registration?.installing, registration?.waiting, registration?.active])
      worker?.addEventListener("statechange", changed);
    check();
    review();
  };
  const register = async (): Promise<void> => {
    [obstacle, ready] = [undefined, false];
    try {
      registration = await workers.register(script, { updateViaCache: "none" });
      registration.addEventListener("updatefound", watch);
    } catch {
      obstacle = { why: navigator.onLine ? "refused" : "unreachable" };
      registration = await workers.getRegistration().catch(() => undefined);
    }
    watch();
  };
  const repair = async (): Promise<void> => {
    if ((await workers.getRegistration())?.active) return check();
    // Clearing a site's data removes its worker too, and the one that replaces it is no new release.
    controller = null;
    await register();
  };
  const update = async (): Promise<void> => {
    await repair();
    await registration?.update().catch(() => undefined);
  };

  workers.addEventListener("message", ({ data }: MessageEvent<Report | null>) => {
    if (ready && data?.kept) return;
    ready = data?.kept ?? ready;
    obstacle = ready ? undefined : (data?.fault ?? obstacle);
    review();
  });
  workers.addEventListener("controllerchange", () => {
    if (accepted) return location.reload();
    // Another tab took the update. This one keeps its own files until its user is ready.
    overtaken = controller !== null;
    controller = workers.controller;
    review();
  });
  addEventListener("online", () => void update());
  setInterval(() => void update(), UPDATE_EVERY_MS);
  // A download that keeps failing is not repeated this often.
  const recheck = (): void => void (ready && !document.hidden && repair());
  document.addEventListener("visibilitychange", recheck);
  addEventListener("hashchange", recheck);
  setInterval(recheck, CHECK_EVERY_MS);
  await register();
}
