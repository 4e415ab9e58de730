export { AnomalyTransformer } from "./anomaly-transformer.js";
export { DropDegenerateTransformer } from "./drop-degenerate-transformer.js";
export { transformerEntries } from "./entries.js";
export { NullTransformer } from "./imputation/null-transformer.js";
export { NormalizeTransformer } from "./normalization/normalize-transformer.js";
export { OutlierTransformer } from "./outliers/outlier-transformer.js";
export { ZscoreOutlierTransformer } from "./outliers/zscore-outlier-transformer.js";
