// Registers the service worker, and follows whether the site is stored and whether it is current.

import { observable } from "../state/observable.js";

const { release } = document.documentElement.dataset;

export const offlineStatus = observable(
  /** @type {"pending" | "ready" | "unavailable"} */ ("pending"),
);
export const updateWaits = observable(false);

export async function storeForOffline() {
  try {
    const { serviceWorker } = navigator;
    serviceWorker.addEventListener("message", ({ data }) => {
      offlineStatus.set(data.complete ? "ready" : "unavailable");
      if (data.release !== release) updateWaits.set(true);
    });
    const ask = () => serviceWorker.controller?.postMessage({ ask: "status", release });
    serviceWorker.addEventListener("controllerchange", ask);
    ask();
    const registration = await serviceWorker.register("service-worker.js");
    followFirstInstall(registration);
    // After a forced reload the worker is active, but has yet to take this page over.
    if (!serviceWorker.controller) registration.active?.postMessage({ ask: "claim" });
    const lookForUpdate = () => registration.update().catch(() => {});
    document.addEventListener("visibilitychange", () => document.hidden || lookForUpdate());
    addEventListener("online", lookForUpdate);
    if (registration.active) lookForUpdate();
  } catch {
    // Storage is blocked, or the site is not served over HTTPS.
    if (offlineStatus.get() !== "ready") offlineStatus.set("unavailable");
  }
}

/** @param {ServiceWorkerRegistration} registration */
function followFirstInstall(registration) {
  const { installing, active } = registration;
  if (active) return;
  installing?.addEventListener("statechange", () => {
    if (installing.state === "redundant" && !registration.active) offlineStatus.set("unavailable");
  });
}

/** Reload, replacing any damaged copy of a script that the browser's cache holds. */
export async function reloadAfresh() {
  const fetched = performance.getEntriesByType("resource").map(({ name }) => name);
  const scripts = fetched.filter((url) => url.endsWith(".js"));
  await Promise.allSettled(
    scripts.map(async (url) => (await fetch(url, { cache: "reload" })).blob()),
  );
  location.reload();
}
