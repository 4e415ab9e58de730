import type { RegistryEntry } from "@foresail/core";
import { AnomalyTransformer } from "./anomaly-transformer.js";
import { AlignmentTransformer } from "./availability/alignment-transformer.js";
import { CategoryFilter } from "./availability/category-filter.js";
import { DropDegenerateTransformer } from "./drop-degenerate-transformer.js";
import { NullTransformer } from "./imputation/null-transformer.js";
import { NormalizeTransformer } from "./normalization/normalize-transformer.js";
import { OutlierTransformer } from "./outliers/outlier-transformer.js";
import { ZscoreOutlierTransformer } from "./outliers/zscore-outlier-transformer.js";
import { BoxCoxTarget } from "./target/box-cox-target.js";
import { DetrendTarget } from "./target/detrend-target.js";
import { DifferenceTarget } from "./target/difference-target.js";
import { LogTarget } from "./target/log-target.js";
import { StandardizeTarget } from "./target/standardize-target.js";

/** The steps of this package, for loading saved documents. */
export const transformerEntries: readonly RegistryEntry[] = [
  AlignmentTransformer,
  AnomalyTransformer,
  BoxCoxTarget,
  CategoryFilter,
  DetrendTarget,
  DifferenceTarget,
  DropDegenerateTransformer,
  LogTarget,
  NormalizeTransformer,
  NullTransformer,
  OutlierTransformer,
  StandardizeTarget,
  ZscoreOutlierTransformer,
];
