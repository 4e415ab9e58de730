import { createRequire } from "node:module";
import type { ModelTask } from "./protocol.js";
import { serve, versionOf } from "./serve.js";

/** The package ships no types. */
interface Arima {
  fit(y: readonly number[]): Arima;
  predict(horizon: number): [forecast: number[], variances: number[]];
  destroy(): void;
}
type ArimaClass = new (options: { auto: true; s: number }) => Arima;

await serve(versionOf("arima"), ({ y, future, seasons }: ModelTask) => {
  const AutoArima: ArimaClass = createRequire(import.meta.url)("arima");
  return () => {
    const model = new AutoArima({ auto: true, s: seasons[0] }).fit(y);
    const [forecast] = model.predict(future.length);
    model.destroy();
    return { values: forecast };
  };
});
