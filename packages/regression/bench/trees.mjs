// Times the tree models and scikit-learn's, with their defaults, on the same generated data.
// Build first, then: PYTHON=/usr/bin/python3 node packages/regression/bench/trees.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { GradientBoosting, RandomForest } from "@foresail/regression";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

const ROWS = 3000;
const HELD_OUT = 365;

const random = mersenne(1);
const draw = () => uniformFloat64(random);
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Friedman's first problem: 5 uniform columns that matter, among 150. */
function continuousRow() {
  const x = times(150, draw);
  const curved = 10 * Math.sin(Math.PI * x[0] * x[1]) + 20 * (x[2] - 0.5) ** 2;
  return { x, y: curved + 10 * x[3] + 5 * x[4] + 3 * draw() };
}

/** A daily series: 75 dummies, 60 waves, and a trend with 14 hinges. */
function forecastingRow(t) {
  const weekdays = times(7, (day) => Number(t % 7 === day));
  const holidays = times(68, (k) => Number(t % 365 === 5 * k));
  const angles = times(30, (k) => 2 * Math.PI * t * (k < 3 ? (k + 1) / 7 : (k - 2) / 365.25));
  const waves = angles.flatMap((angle) => [Math.sin(angle), Math.cos(angle)]);
  const trends = times(15, (k) => Math.max(0, t - 200 * k) / 365);
  const seasons = 4 * weekdays[5] + 6 * waves[6] + 2 * waves[9];
  const y = trends[0] - 0.8 * trends[7] + seasons + 8 * holidays[10] + 3 * draw();
  return { x: [...weekdays, ...holidays, ...waves, ...trends], y };
}

function runOurs(Model, { x, y, heldOut }) {
  const start = process.cpuUsage();
  const model = new Model().fit(x, y);
  const { user, system } = process.cpuUsage(start);
  return { seconds: (user + system) / 1e6, predictions: model.predict(heldOut) };
}

function runScikitLearn(Model, data) {
  const script = fileURLToPath(new URL("trees.py", import.meta.url));
  const output = execFileSync(process.env.PYTHON ?? "python3", [script], {
    input: JSON.stringify({ model: Model.id, ...data }),
    env: { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
  });
  return JSON.parse(output);
}

function describe({ seconds, predictions }, heldOut) {
  const errors = heldOut.map(({ y }, row) => y - predictions[row]);
  const rmse = Math.hypot(...errors) / Math.sqrt(errors.length);
  return `${seconds.toFixed(2)} s, RMSE ${rmse.toFixed(3)}`;
}

const results = [];
for (const [design, rowAt] of Object.entries({
  continuous: continuousRow,
  forecasting: forecastingRow,
})) {
  const training = times(ROWS + HELD_OUT, rowAt);
  const heldOut = training.splice(ROWS);
  const data = {
    x: training.map((row) => row.x),
    y: training.map((row) => row.y),
    heldOut: heldOut.map((row) => row.x),
  };
  for (const Model of [RandomForest, GradientBoosting]) {
    const ours = runOurs(Model, data);
    const theirs = runScikitLearn(Model, data);
    results.push({
      model: Model.id,
      design,
      Foresail: describe(ours, heldOut),
      "scikit-learn": describe(theirs, heldOut),
      "share of time": Number((ours.seconds / theirs.seconds).toFixed(2)),
    });
  }
}
console.table(results);
