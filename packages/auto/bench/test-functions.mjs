// Functions to minimise, and a search that feeds a sampler as Tune does.
import { floatRange, intRange } from "@foresail/core";

const { PI, abs, cos, exp, log2, log10, sin } = Math;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const cube = (size, low, high) =>
  Object.fromEntries(Array.from({ length: size }, (_, i) => [`x${i}`, floatRange(low, high)]));

const HARTMANN = [
  { alpha: 1, a: [10, 3, 17, 3.5, 1.7, 8], p: [1312, 1696, 5569, 124, 8283, 5886] },
  { alpha: 1.2, a: [0.05, 10, 17, 0.1, 8, 14], p: [2329, 4135, 8307, 3736, 1004, 9991] },
  { alpha: 3, a: [3, 3.5, 1.7, 10, 17, 8], p: [2348, 1451, 3522, 2883, 3047, 6650] },
  { alpha: 3.2, a: [17, 8, 0.05, 10, 0.1, 14], p: [4047, 8828, 8732, 5743, 1091, 381] },
];
const KINDS = { a: [1, -1], b: [0.5, -4], c: [0, -3], d: [2, 0] };

/** `optuna` is the median of Optuna 3.1.0's default sampler over seeds 0 to 19, after 100 trials. */
export const referenceFunctions = [
  {
    name: "Branin",
    optuna: 0.41,
    space: { x: floatRange(-5, 10), y: floatRange(0, 15) },
    loss: ({ x, y }) =>
      (y - (5.1 * x * x) / (4 * PI * PI) + (5 * x) / PI - 6) ** 2 +
      10 * (1 - 1 / (8 * PI)) * cos(x) +
      10,
  },
  {
    name: "Hartmann-6",
    optuna: -3.068,
    space: cube(6, 0, 1),
    loss: (params) => {
      const distance = ({ a, p }) =>
        sum(a.map((aj, j) => aj * (params[`x${j}`] - p[j] / 1e4) ** 2));
      return -sum(HARTMANN.map((well) => well.alpha * exp(-distance(well))));
    },
  },
  {
    name: "Mixed",
    optuna: 0.092,
    space: {
      rate: floatRange(1e-5, 10, { log: true }),
      depth: intRange(1, 20),
      width: intRange(1, 1024, { log: true }),
      kind: Object.keys(KINDS),
      mix: floatRange(0, 1),
    },
    loss: ({ rate, depth, width, kind, mix }) => {
      const [offset, centre] = KINDS[kind];
      const shape = ((depth - 13) / 5) ** 2 + (log2(width) - 5) ** 2 / 8;
      return offset + (log10(rate) - centre) ** 2 / 2 + shape + 4 * (mix - 0.3) ** 2;
    },
  },
];

/** Other kinds of problem, so that the sampler does not suit the three above alone. Each has a minimum of about 0. */
export const otherFunctions = [
  {
    name: "Choices",
    space: {
      ...Object.fromEntries([..."abcde"].map((name) => [name, [0, 1, 2, 3]])),
      flag: [false, true],
      x: floatRange(0, 1),
    },
    loss: ({ a, b, c, d, e, flag, x }) =>
      abs(a - 2) +
      0.5 * abs(b - 1) +
      0.3 * ((c + d) % 4) +
      0.1 * e +
      (flag ? 0 : 0.4) +
      3 * (x - 0.2 - 0.2 * b) ** 2,
  },
  {
    name: "Rugged",
    space: cube(4, -1, 1),
    loss: ({ x0, x1, x2, x3 }) => {
      const roughness = (1 + sin(9973 * x0 + 7919 * x1 + 6007 * x2 + 4001 * x3)) / 10;
      return sum([x0 - 0.3, x1 + 0.6, x2 - 0.8, x3].map((gap) => gap ** 2)) + roughness;
    },
  },
  {
    // Three of the twelve parameters matter, and two of those are best at an end.
    name: "Sparse",
    space: { ...cube(10, 0, 1), order: intRange(0, 25), days: intRange(0, 4) },
    loss: ({ x0, order, days }) => x0 + ((order - 8) / 10) ** 2 + 0.1 * (4 - days),
  },
];

/** The trials of one search. The sampler sees only the losses that it waits for. */
export function search(sampler, { space, loss }, trialCount) {
  const trials = [];
  for (let number = 0; number < trialCount; number++) {
    const ended = sampler.waitsFor(number);
    const earlier = trials.map((trial, i) => (i < ended ? trial : { ...trial, loss: null }));
    const params = sampler.sample(space, earlier);
    if (params === null) break;
    trials.push({ params, loss: loss(params) });
  }
  return trials;
}
