import type { AnyForecaster } from "@foresail/core";
import { Arima, ExponentialSmoothing, Mstl, Prophet, SeasonalNaive } from "@foresail/estimators";
import type { ModelName, ModelTask } from "./protocol.js";
import { serve, versionOf } from "./serve.js";

const MODELS: Record<ModelName, (seasons: readonly number[]) => AnyForecaster> = {
  prophet: () => new Prophet(),
  mstl: (seasons) => new Mstl({ seasons }),
  ets: () => new ExponentialSmoothing({ season: 1 }),
  "seasonal-ets": ([season]) => new ExponentialSmoothing({ season }),
  arima: ([season]) => new Arima({ season }),
  "seasonal-naive": ([season]) => new SeasonalNaive({ season }),
};

await serve(versionOf("@foresail/estimators"), (task: ModelTask<ModelName>) => {
  const data = { ts: Float64Array.from(task.ts), y: Float64Array.from(task.y) };
  const request = { horizon: task.future.length, coverage: task.coverage };
  return () => MODELS[task.name](task.seasons).fit(data).predict(request);
});
