// A script of its own, so that loading @foresail/forecast does not add to the models' peak memory.

import { runForecast } from "@foresail/forecast";
import type { ModelTask } from "./protocol.js";
import { serve, versionOf } from "./serve.js";

await serve(versionOf("@foresail/forecast"), ({ ts, y, future, coverage }: ModelTask) => {
  const data = { ts: Float64Array.from(ts), y: Float64Array.from(y) };
  return async () => {
    // Cross-validation stays on, since that is what a user waits for.
    const { forecast } = await runForecast(data, { forecastHorizon: future.length, coverage });
    return forecast;
  };
});
