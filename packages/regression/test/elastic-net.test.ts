import { ElasticNet, Lasso } from "@foresail/regression";
import { expect, test } from "vitest";
import { testAgainst } from "./compare.js";
import { designs } from "./designs.js";
import oracle from "./oracles/penalized-models.json" with { type: "json" };

const withRatios = () => new ElasticNet({ l1Ratio: [0.9, 0.1, 0.5], nAlphas: 20 });
const asRidge = () => new ElasticNet({ alpha: 0.5, l1Ratio: 0, tol: 1e-12 });

testAgainst("matches scikit-learn's ElasticNetCV", oracle.netFolds, () => new ElasticNet());
testAgainst("matches it with a list of ratios", oracle.netRatios, withRatios);
testAgainst(
  "matches ElasticNet(positive=True)",
  oracle.netPositive,
  () => new ElasticNet({ alpha: 0.01, positive: true }),
);
testAgainst("matches ElasticNet(l1_ratio=0)", oracle.netRidge, asRidge);

test.each(["independent", "dependent"] as const)("chooses the same ratio on %s", (name) => {
  const { x, y } = designs[name];
  expect(withRatios().fit(x, y).chosenL1Ratio).toBe(oracle.netRatios[name].l1Ratio);
});

test("a ratio of 1 is the lasso", () => {
  const { x, y } = designs.dependent;
  expect(new ElasticNet({ l1Ratio: 1 }).fit(x, y).linearModel).toEqual(
    new Lasso().fit(x, y).linearModel,
  );
});

test("a ratio of 0 converges, but needs its penalties given", () => {
  expect(asRidge().fit(designs.independent.x, designs.independent.y).warnings).toEqual([]);
  expect(() => new ElasticNet({ l1Ratio: [0.5, 0] })).toThrow("Give alphas, or use Ridge");
});
