import { Pipeline } from "@foresail/core";
import { NormalizeTransformer, NullTransformer, OutlierTransformer } from "@foresail/transformers";

const pipeline = new Pipeline([
  ["outlier", new OutlierTransformer({ method: "tukey", params: { tukeyCutoff: 3 } })],
  ["normalize", new NormalizeTransformer({ normalizeAlgorithm: "RobustScaler" })],
  ["null", new NullTransformer()],
]);

pipeline.setParams({
  normalize__normalizeParams: { quantileRange: [10, 90] },
  null__impute_algorithm: "ts_interpolate",
  null__impute_params: { orders: [7, 14], agg_func: "nanmedian" },
});

// @ts-expect-error There is no such algorithm.
pipeline.setParams({ normalize__normalizeAlgorithm: "RobustScalar" });
// @ts-expect-error No algorithm has this setting.
pipeline.setParams({ null__imputeParams: { order: [7] } });
