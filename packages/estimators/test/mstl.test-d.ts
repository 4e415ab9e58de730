import { MovingAverage, Mstl } from "@foresail/estimators";

new Mstl().setParams({ robust: true, forecaster__season: 1 });

const model = new Mstl({ forecaster: new MovingAverage() });
model.setParams({ forecaster__window: 3, seasonalWindow: "periodic" });
// @ts-expect-error: a moving average has no season
model.setParams({ forecaster__season: 7 });
