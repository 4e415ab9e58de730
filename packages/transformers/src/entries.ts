import type { RegistryEntry } from "@foresail/core";
import { AnomalyTransformer } from "./anomaly-transformer.js";
import { DropDegenerateTransformer } from "./drop-degenerate-transformer.js";
import { NullTransformer } from "./imputation/null-transformer.js";
import { NormalizeTransformer } from "./normalization/normalize-transformer.js";
import { OutlierTransformer } from "./outliers/outlier-transformer.js";
import { ZscoreOutlierTransformer } from "./outliers/zscore-outlier-transformer.js";

/** The steps of this package, for loading saved documents. */
export const transformerEntries: readonly RegistryEntry[] = [
  AnomalyTransformer,
  DropDegenerateTransformer,
  NormalizeTransformer,
  NullTransformer,
  OutlierTransformer,
  ZscoreOutlierTransformer,
];
