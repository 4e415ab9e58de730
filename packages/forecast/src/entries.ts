import { autoEntries } from "@foresail/auto";
import type { RegistryEntry } from "@foresail/core";
import { estimatorEntries } from "@foresail/estimators";
import { modelSelectionEntries } from "@foresail/model-selection";
import { transformerEntries } from "@foresail/transformers";
import { seriesJob } from "./panel/series-job.js";

/** Every built-in step, metric and kind of job, for `load`. */
export const builtInEntries: readonly RegistryEntry[] = [
  ...transformerEntries,
  ...estimatorEntries,
  ...modelSelectionEntries,
  ...autoEntries,
  seriesJob,
];
