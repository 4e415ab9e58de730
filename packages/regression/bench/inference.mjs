// Times the statistics of a fit at 3000 × 150. Build first, then: node bench/inference.mjs
import { Lasso, LeastSquares, Ridge } from "@foresail/regression";
import { assess } from "@foresail/regression/internal";

const [rows, columns] = [3000, 150];
const data = Float64Array.from({ length: rows * columns }, (_, at) => Math.sin(at * at));
const y = Float64Array.from({ length: rows }, (_, i) => {
  let sum = Math.sin(i ** 3);
  for (let j = 0; j < 30; j++) sum += data[j * rows + i];
  return sum;
});
const training = { x: { rows, columns, data }, y, weights: null };

for (const regressor of [new LeastSquares(), new Ridge(), new Lasso()]) {
  regressor.fit(training.x, y);
  for (const resampling of [null, { resamples: null, seed: 0 }]) {
    const start = process.cpuUsage();
    assess(regressor, training, { onesColumn: -1, resampling });
    const milliseconds = Math.round(process.cpuUsage(start).user / 1000);
    const inference = resampling ? "with" : "without";
    console.log(`${regressor.constructor.id} ${inference} inference: ${milliseconds} ms of CPU`);
  }
}
