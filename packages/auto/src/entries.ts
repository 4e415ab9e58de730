import type { RegistryEntry } from "@foresail/core";
import { trialJob } from "./scoring/trial-job.js";

/** The kinds of job of this package, for the registry of a worker. */
export const autoEntries: readonly RegistryEntry[] = [trialJob];
