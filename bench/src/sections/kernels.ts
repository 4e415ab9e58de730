import type { KernelName } from "../contenders/protocol.js";
import { Files, type Shape } from "../data/files.js";
import { type Contest, holdContest, type Timing } from "../measure/contest.js";
import type { Plan } from "../plan.js";
import {
  count,
  duration,
  figure,
  memory,
  paragraphs,
  type Row,
  table,
  times,
} from "../report/markdown.js";
import { verdict } from "../report/verdict.js";

const ALPHAS = Array.from({ length: 30 }, (_, rank) => 10 ** (-5 + (10 * rank) / 29));

/** The designs of the daily template, of ten times its rows, and of the hourly template. */
const DAILY = { rows: 3000, columns: 150 };
const LONG = { rows: 30_000, columns: 150 };
const HOURLY = { rows: 8760, columns: 600 };
const TINY = { rows: 60, columns: 8 };

interface Kernel {
  readonly name: KernelName;
  readonly title: string;
  readonly shapes: readonly Shape[];
  /** Whether it works on XᵀX, and not on X. */
  readonly isSquare?: boolean;
  readonly operations?: (shape: Shape) => number;
}

const KERNELS: readonly Kernel[] = [
  {
    name: "gram",
    title: "Gram",
    shapes: [DAILY, LONG, HOURLY],
    operations: ({ rows, columns }) => rows * columns * (columns + 1),
  },
  {
    name: "product",
    title: "Product",
    shapes: [DAILY, HOURLY],
    operations: ({ rows, columns }) => 2 * rows * columns ** 2,
  },
  {
    name: "cholesky",
    title: "Cholesky",
    shapes: [DAILY, HOURLY],
    isSquare: true,
    operations: ({ columns }) => columns ** 3 / 3,
  },
  { name: "eigen", title: "Eigen", shapes: [DAILY, HOURLY], isSquare: true },
  { name: "ridge-folds", title: "Ridge, 5 folds", shapes: [DAILY, HOURLY] },
  { name: "ridge-loo", title: "Ridge, leave one out", shapes: [DAILY, LONG, HOURLY] },
];

/** Linear algebra and ridge regression on dense random matrices, beside their peers. */
export function kernels(plan: Plan): string {
  const files = new Files(plan.scratch);
  // Only warm runs are reported, and one process makes enough of those.
  const once = { ...plan, sampling: { most: 1, seconds: 0 } };
  const contests: Contest[] = [];
  const rows: Row[] = [];
  for (const { name, title, shapes, isSquare, operations } of KERNELS) {
    if (!plan.wants(title)) continue;
    for (const shape of plan.isTiny ? [TINY] : shapes) {
      const size = `${count(isSquare ? shape.columns : shape.rows)} × ${shape.columns}`;
      const task = { name, ...shape, file: files.regression(shape), alphas: ALPHAS };
      const contest = holdContest(`${title}; ${size}`, task, once);
      contests.push(contest);
      rows.push(...rowsOf(contest, operations?.(shape)));
    }
  }
  return paragraphs(table(rows, 2), verdict(contests, ["warm"]));
}

function rowsOf({ title, ours, peers }: Contest, operations: number | undefined): Row[] {
  return [ours, ...peers].map((each) => ({
    Task: each === ours ? title : "",
    Library: each.library,
    Warm: duration(each.warm),
    "GFLOP/s": operations === undefined ? "" : figure(operations / each.warm / 1e9),
    "Warm ÷ ours": each === ours ? "" : times(each.warm / ours.warm),
    Difference: each === ours ? "" : difference(ours, each).toExponential(0),
    "Peak memory": memory(each.megabytes),
  }));
}

/** The largest gap between two results, as a share of the largest value. */
function difference(ours: Timing, theirs: Timing): number {
  const gaps = ours.values.map((value, at) => Math.abs(value - theirs.values[at]));
  return Math.max(...gaps) / Math.max(...ours.values.map(Math.abs));
}
