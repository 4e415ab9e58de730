import type { RegistryEntry } from "@foresail/core";
import { builtInMetrics } from "./metrics/find-metric.js";
import { foldJob } from "./search/fold-job.js";

/** The metrics and kinds of job of this package, for the registry of a worker. */
export const modelSelectionEntries: readonly RegistryEntry[] = [...builtInMetrics, foldJob];
