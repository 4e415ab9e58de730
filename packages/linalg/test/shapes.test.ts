import {
  Cholesky,
  fromColumns,
  gram,
  multiply,
  multiplyVector,
  symmetricEigen,
  transposeTimesVector,
} from "@foresail/linalg";
import { expect, test } from "vitest";
import { filled } from "./matrices.js";

const a = filled(3, 2);
const [two, three] = [new Float64Array(2), new Float64Array(3)];

test.each([
  ["each column must be 3, but is 2", () => fromColumns([three, two])],
  ["vector must be 2, but is 3", () => multiplyVector(a, three)],
  ["vector must be 3, but is 2", () => transposeTimesVector(a, two)],
  ["rows of B must be 2, but is 3", () => multiply(a, a)],
  ["offsets must be 2, but is 3", () => multiply(a, gram(a), { offsets: three })],
  ["rowScales must be 3, but is 2", () => gram(a, { rowScales: two })],
  ["from 0 to 3, but are 1 and 4", () => gram(a, { start: 1, end: 4 })],
  ["columns must be 3, but is 2", () => symmetricEigen(a)],
  ["columns must be 3, but is 2", () => Cholesky.of(a, 0)],
  ["b must be 2, but is 3", () => Cholesky.of(gram(a), 0).solve(three)],
  ["Column 1 is no member", () => new Cholesky(gram(a), 0).remove(1)],
])("what does not fit is refused: %s", (words, call) => {
  expect(call).toThrow(words);
});
