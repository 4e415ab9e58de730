// Prints the tables of docs/samplers.md. Build first, then:
//   node packages/auto/bench/samplers.mjs [first seed] [number of seeds] [sampler ...]

import { RandomSampler, TpeSampler } from "@foresail/auto";
import { median } from "simple-statistics";
import { otherFunctions, referenceFunctions, search } from "./test-functions.mjs";

const samplers = {
  default: (seed) => new TpeSampler({ seed }),
  serial: (seed) => new TpeSampler({ seed, batchSize: 1 }),
  independent: (seed) => new TpeSampler({ seed, multivariate: false }),
  random: (seed) => new RandomSampler({ seed }),
};
const [firstSeed = 0, seedCount = 20, ...names] = process.argv.slice(2);
const seeds = Array.from({ length: Number(seedCount) }, (_, i) => Number(firstSeed) + i);
const problems = [...referenceFunctions, ...otherFunctions];

function printRow(cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

function medianBest(searches, trialCount) {
  const best = (trials) => Math.min(...trials.slice(0, trialCount).map(({ loss }) => loss));
  return median(searches.map(best)).toFixed(3);
}

function millisecondsPerDraw(sampler, problem) {
  const earlier = search(new RandomSampler(), problem, 1000);
  const drawCount = 50;
  const start = process.cpuUsage();
  for (let i = 0; i < drawCount; i++) sampler.sample(problem.space, earlier);
  const { user, system } = process.cpuUsage(start);
  return ((user + system) / 1000 / drawCount).toFixed(1);
}

printRow(["Sampler", "Trials", ...problems.map(({ name }) => name)]);
printRow(["Optuna", 100, ...problems.map(({ optuna }) => optuna?.toFixed(3) ?? "")]);
for (const name of names.length > 0 ? names : Object.keys(samplers)) {
  const searches = problems.map((problem) =>
    seeds.map((seed) => search(samplers[name](seed), problem, 100)),
  );
  for (const count of [100, 30])
    printRow([name, count, ...searches.map((each) => medianBest(each, count))]);
}
const mixed = referenceFunctions.find(({ name }) => name === "Mixed");
console.log(
  `A draw on Mixed after 1,000 trials: ${millisecondsPerDraw(new TpeSampler(), mixed)} ms of CPU`,
);
