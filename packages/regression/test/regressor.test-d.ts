import { param } from "@foresail/core";
import { type AnyRegressor, Lasso, LeastSquares, Ridge } from "@foresail/regression";
import { expectTypeOf } from "vitest";

expectTypeOf([new LeastSquares(), new Ridge(), new Lasso()]).toExtend<AnyRegressor[]>();
expectTypeOf(new Ridge().params.cv).toEqualTypeOf<number | null>();

param.step<AnyRegressor>("regressor").default(() => new Ridge());

// @ts-expect-error Least squares has no penalty.
new LeastSquares({ alpha: 1 });
