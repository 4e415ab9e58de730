// The SIMD kernels and their fallback must give the same bits, so each is the other's reference.
import type { Matrix } from "@foresail/linalg";
import { afterEach, expect, test, vi } from "vitest";
import { filled, sparse } from "./matrices.js";

type Linalg = typeof import("@foresail/linalg") & typeof import("@foresail/linalg/internal");

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A copy of the package that has not yet chosen its kernels. */
async function freshLinalg(): Promise<Linalg> {
  vi.resetModules();
  return { ...(await import("@foresail/linalg")), ...(await import("@foresail/linalg/internal")) };
}

function swept(linalg: Linalg, symmetric: Matrix, x: Float64Array) {
  const members = [...x.keys()].filter((j) => symmetric.data[j * x.length + j] > 0);
  const residual = linalg.multiplyVector(symmetric, x);
  return linalg.withSweeps({ symmetric, members, x, residual }, (state) => [
    [state.sweep(0.3, 0, -Infinity), state.sweep(0.1, 2, 0), state.sweep(0, 1, -Infinity)],
    [state.x.slice(), state.residual.slice(), state.farthest()],
  ]);
}

function everyResult(linalg: Linalg) {
  const shapes = [
    [0, 3],
    [1, 1],
    [5, 12],
    [37, 19],
    [601, 26],
  ];
  return shapes.flatMap(([rows, columns]) =>
    [filled(rows, columns), sparse(rows, columns)].map((a) => {
      const [across, down] = [filled(columns, 1).data, filled(rows, 1).data];
      const symmetric = linalg.gram(a, { offsets: across, rowScales: down });
      return [
        symmetric,
        linalg.multiply(a, sparse(columns, 5), { offsets: across }),
        linalg.withTransposeTimes(a, (times) => times(down)),
        linalg.symmetricEigen(symmetric),
        linalg.solveShifted(symmetric, across, [0.1, 10]),
        linalg.Cholesky.of(symmetric, 1e-10).solve(across),
        linalg.triangularFactor(a),
        linalg.svd(a),
        swept(linalg, symmetric, across),
      ];
    }),
  );
}

function refuse(): never {
  throw new Error("Refused");
}

test.each([
  ["there is no WebAssembly", () => vi.stubGlobal("WebAssembly", undefined)],
  ["compiling is forbidden", () => vi.spyOn(WebAssembly, "Module").mockImplementation(refuse)],
  ["there is no memory for it", () => vi.spyOn(WebAssembly, "Memory").mockImplementation(refuse)],
])("the results are the same to the bit when %s", async (_, takeAway) => {
  const [simd, fallback] = [await freshLinalg(), await freshLinalg()];
  const expected = everyResult(simd);
  takeAway();
  expect(everyResult(fallback)).toEqual(expected);
});

test("results do not depend on what ran before, or on what else is in the heap", async () => {
  const linalg = await freshLinalg();
  const expected = everyResult(linalg);
  const poison = { rows: 501, columns: 99, data: new Float64Array(501 * 99).fill(NaN) };
  expect(linalg.withTransposeTimes(poison, () => everyResult(linalg))).toEqual(expected);
  expect(everyResult(linalg)).toEqual(expected);
});

test("one instance, made on first use, serves any number of calls, even those that throw", async () => {
  const instances = vi.spyOn(WebAssembly, "Instance");
  const linalg = await freshLinalg();
  expect(instances).not.toHaveBeenCalled();
  const a = filled(300, 30);
  for (let call = 0; call < 1000; call++) {
    linalg.gram(a);
    expect(() => linalg.withTransposeTimes(a, refuse)).toThrow("Refused");
  }
  expect(instances.mock.results.map(({ type }) => type)).toEqual(["return"]);
});

test("work that is too large for the lasting heap gives the same results", async () => {
  const linalg = await freshLinalg();
  const expected = everyResult(linalg);
  // The first leaves next to no room in the heap, and the second does not fit it at all.
  for (const columns of [2032, 2100]) {
    const large = linalg.zeros(1024, columns);
    large.data.fill(0.5);
    linalg.withTransposeTimes(large, (times) => {
      expect(everyResult(linalg)).toEqual(expected);
      expect(times(new Float64Array(1024).fill(1))).toEqual(new Float64Array(columns).fill(512));
    });
  }
});
