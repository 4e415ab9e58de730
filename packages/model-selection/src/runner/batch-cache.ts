import { FitCache } from "@foresail/core/internal";

const caches = new WeakMap<object, FitCache>();

/** The cache of this thread for the jobs that read `shared`. It goes when they do. */
export function cacheFor(shared: object): FitCache {
  const cache = caches.get(shared) ?? new FitCache();
  caches.set(shared, cache);
  return cache;
}
