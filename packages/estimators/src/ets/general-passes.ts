import { filter } from "./filter.js";
import { LARGEST_PRODUCT, type Passes } from "./passes.js";

/** For every form. Each `byX` is the derivative of the cost by x. */
export const generalPasses: Passes = {
  forward(work, model) {
    const { y, isRelative } = work;
    const { forecast } = filter(y, model, work.trace);
    const last = y.length - 1;
    let product = 1;
    for (let row = 0; row <= last; row++) {
      if (!Number.isNaN(y[row])) {
        let error = y[row] - forecast[row];
        if (isRelative) {
          error /= forecast[row];
          product *= Math.abs(forecast[row]);
        }
        work.squares += error * error;
      }
      if (product > LARGEST_PRODUCT || product < 1 / LARGEST_PRODUCT || row === last) {
        work.logScale += Math.log(product);
        product = 1;
      }
    }
  },

  backward({ y, isRelative, trace, by }, { form, smoothing }, variance) {
    const { level, slope, seasonal, trend, forecast } = trace;
    const { alpha, beta, gamma, phi } = smoothing;
    const { season } = form;
    const compounds = form.trend === "multiplicative";
    const scales = form.seasonality === "multiplicative";
    const precision = 1 / variance;

    const bySeasonal = by.seasonal;
    let byLevel = 0;
    let bySlope = 0;
    let phase = y.length % season;
    for (let row = y.length - 1; row >= 0; row--) {
      phase = (phase === 0 ? season : phase) - 1;
      const value = y[row];
      let byTrend = byLevel;
      let byDivisor = 0;
      if (!Number.isNaN(value)) {
        const effect = seasonal[row];
        const byEffect = bySeasonal[phase];
        const error = value - forecast[row];
        let byForecast = -precision * error;
        if (isRelative) {
          const inverse = 1 / forecast[row];
          byForecast = inverse * (1 + byForecast * inverse * (value * inverse));
        }
        const perEffect = scales ? 1 / effect : 1;
        const perTrend = scales ? 1 / trend[row] : 1;
        const levelError = error * perEffect;
        const byChange = compounds ? bySlope / level[row] : bySlope;
        const byLevelError = alpha * byLevel + beta * byChange;
        by.alpha += byLevel * levelError;
        by.beta += byChange * levelError;
        by.gamma += byEffect * error * perTrend;
        if (compounds) byDivisor = (-beta * byChange * levelError) / level[row];
        if (scales) {
          byTrend += byForecast * effect - gamma * byEffect * value * perTrend ** 2 - byLevelError;
          bySeasonal[phase] +=
            byForecast * trend[row] - gamma * byEffect - byLevelError * value * perEffect ** 2;
        } else {
          const shared = byForecast - gamma * byEffect - byLevelError;
          byTrend += shared;
          bySeasonal[phase] += shared;
        }
      }
      if (compounds) {
        const growth = trend[row] / level[row];
        const byLogGrowth = (bySlope + byTrend * level[row]) * growth;
        byLevel = byTrend * growth + byDivisor;
        by.phi += byLogGrowth * Math.log(slope[row]);
        bySlope = (byLogGrowth * phi) / slope[row];
      } else {
        const byGrowth = bySlope + byTrend;
        byLevel = byTrend;
        by.phi += byGrowth * slope[row];
        bySlope = byGrowth * phi;
      }
      by.level = byLevel;
      by.slope = bySlope;
    }
  },
};
