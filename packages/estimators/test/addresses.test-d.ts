import { FeatureUnion, Pipeline } from "@foresail/core";
import { RegressionForecaster, Silverkite } from "@foresail/estimators";
import { Fourier, Trend } from "@foresail/features";
import { Lasso, LeastSquares } from "@foresail/regression";

const features = new FeatureUnion([
  ["trend", new Trend()],
  ["weekly", new Fourier({ period: "week" })],
]);
const own = new Pipeline([["estimator", new RegressionForecaster({ features })]]);

own.setParams({ estimator__features__weekly__order: 2, estimator__regressor__alpha: 1 });
own.setParams({ estimator__regressor: new Lasso(), estimator__features__trend: "drop" });
// @ts-expect-error: there is no such block
own.setParams({ estimator__features__yearly__order: 2 });
// @ts-expect-error: a block is no regressor
own.setParams({ estimator__regressor: new Trend() });
const unpenalised = new RegressionForecaster({ features, regressor: new LeastSquares() });
// @ts-expect-error: least squares has no penalty
unpenalised.setParams({ regressor__alpha: 1 });

const silverkite = new Silverkite({ changepointsDict: { method: "uniform", nChangepoints: 3 } });
silverkite.setParams({ changepoints_dict: { method: "auto", regularization_strength: 0.5 } });
silverkite.setParams({ fitAlgorithmDict: { fitAlgorithmParams: { alphas: [1, 10] } } });
// @ts-expect-error: a key of another method
silverkite.setParams({ changepointsDict: { method: "custom", nChangepoints: 3 } });
// @ts-expect-error: there is no such growth
silverkite.setParams({ growthTerm: "exponential" });
