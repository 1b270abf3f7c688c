// The page's side of the service worker.

export interface Offline {
  ready: boolean;
  /** Present when a newer release is waiting. It switches to that release and reloads. */
  update: (() => void) | undefined;
}

const CHECK_EVERY_MS = 3_600_000;

/** Installs the app for use offline, calling `report` whenever its state changes. */
export async function keepOffline(report: (state: Offline) => void): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration = await workers.register("service-worker.js", { updateViaCache: "none" });
  let [controller, accepted, overtaken] = [workers.controller, false, false];

  const accept = (): void => {
    accepted = true;
    if (registration.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  };
  const review = (): void => {
    const newer = overtaken || (registration.waiting !== null && controller !== null);
    report({ ready: registration.active?.state === "activated", update: newer ? accept : undefined });
  };
  const watch = (): void => {
    for (const worker of [registration.installing, registration.waiting, registration.active])
      worker?.addEventListener("statechange", review);
    review();
  };
  workers.addEventListener("controllerchange", () => {
    if (accepted) return location.reload();
    // Another tab took the update. This one keeps its own files until its user is ready.
    overtaken = controller !== null;
    controller = workers.controller;
    review();
  });
  registration.addEventListener("updatefound", watch);
  watch();
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
}
