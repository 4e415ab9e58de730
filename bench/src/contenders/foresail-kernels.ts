import { readFileSync } from "node:fs";
import { Cholesky, columnOf, gram, type Matrix, multiply, symmetricEigen } from "@foresail/linalg";
import { Ridge } from "@foresail/regression";
import type { KernelTask } from "./protocol.js";
import { serve, versionOf } from "./serve.js";

const DEPENDENCE_TOLERANCE = 1e-12;

function prepare({ name, file, rows, columns, alphas }: KernelTask): () => ArrayLike<number> {
  const bytes = readFileSync(file);
  const numbers = new Float64Array(bytes.buffer, bytes.byteOffset, rows * (columns + 1));
  const x: Matrix = { rows, columns, data: numbers.subarray(0, rows * columns) };
  const y = numbers.subarray(rows * columns);
  if (name === "gram") return () => columnOf(gram(x), 0);
  if (name === "ridge-folds" || name === "ridge-loo") {
    const cv = name === "ridge-folds" ? 5 : null;
    return () => new Ridge({ alphas, cv }).fit(x, y).linearModel.coefficients;
  }
  const square = gram(x);
  if (name === "product") return () => columnOf(multiply(x, square), 0);
  if (name === "eigen") return () => symmetricEigen(square).values;
  return () => Cholesky.of(square, DEPENDENCE_TOLERANCE).solve(y.subarray(0, columns));
}

await serve(versionOf("@foresail/linalg"), (task: KernelTask) => {
  const compute = prepare(task);
  return () => ({ values: compute() });
});
