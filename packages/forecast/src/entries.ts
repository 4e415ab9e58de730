import type { RegistryEntry } from "@foresail/core";
import { estimatorEntries } from "@foresail/estimators";
import { modelSelectionEntries } from "@foresail/model-selection";
import { transformerEntries } from "@foresail/transformers";

/** Every built-in step, metric and kind of job, for `load`. */
export const builtInEntries: readonly RegistryEntry[] = [
  ...transformerEntries,
  ...estimatorEntries,
  ...modelSelectionEntries,
];
