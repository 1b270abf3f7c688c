// The page's side of the service worker.

import type { Fault } from "../service-worker/fault.js";

/** Why the app cannot be used offline. */
type Obstacle = Fault | { why: "insecure" | "unsupported" | "refused"; path?: never };

export interface Offline {
  ready: boolean;
  obstacle?: Obstacle;
  /** Present when a newer release is waiting. It switches to that release and reloads. */
  update?: () => void;
}

const CHECK_EVERY_MS = 3_600_000;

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

/** Installs the app for use offline, calling `report` whenever its state changes. */
export async function keepOffline(report: (state: Offline) => void): Promise<void> {
  let obstacle = await lastingObstacle();
  if (obstacle) return report({ ready: false, obstacle });

  const workers = navigator.serviceWorker;
  let registration: ServiceWorkerRegistration | undefined;
  let [controller, accepted, overtaken] = [workers.controller, false, false];

  const accept = (): void => {
    accepted = true;
    if (registration?.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  };
  const review = (): void => {
    const newer = overtaken || (registration?.waiting && controller);
    const ready = (registration?.active ?? controller)?.state === "activated";
    // An update that fails leaves the installed release as ready as it was.
    report({ ready, obstacle: ready ? undefined : obstacle, update: newer ? accept : undefined });
  };
  const changed = ({ target }: Event): void => {
    // A worker that the browser stops cannot say why.
    if ((target as ServiceWorker).state === "redundant") obstacle ??= { why: "refused" };
    review();
  };
  const watch = (): void => {
    for (const worker of [registration?.installing, registration?.waiting, registration?.active])
      worker?.addEventListener("statechange", changed);
    review();
  };
  const install = async (): Promise<void> => {
    if (registration?.active) return void registration.update().catch(() => undefined);
    obstacle = undefined;
    try {
      registration = await workers.register("service-worker.js", { updateViaCache: "none" });
      registration.addEventListener("updatefound", watch);
    } catch {
      obstacle = { why: navigator.onLine ? "refused" : "unreachable" };
    }
    watch();
  };

  workers.addEventListener("message", ({ data }: MessageEvent<{ fault?: Fault } | null>) => {
    obstacle = data?.fault ?? obstacle;
    review();
  });
  workers.addEventListener("controllerchange", () => {
    if (accepted) return location.reload();
    // Another tab took the update. This one keeps its own files until its user is ready.
    overtaken = controller !== null;
    controller = workers.controller;
    review();
  });
  addEventListener("online", () => void install());
  setInterval(() => void install(), CHECK_EVERY_MS);
  await install();
}
