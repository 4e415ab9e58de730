// Times the fits that against-r.mjs asks for on standard input.
import { readFileSync } from "node:fs";
import { Arima, ExponentialSmoothing } from "@foresail/estimators";

const { method, fits, ts, y } = JSON.parse(readFileSync(0, "utf8"));
const model = new { Arima, ExponentialSmoothing }[method]();
const milliseconds = Array.from({ length: fits }, () => {
  const start = process.cpuUsage();
  model.fit({ ts, y });
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
});
console.log(JSON.stringify({ milliseconds, aicc: model.summary().aicc }));
