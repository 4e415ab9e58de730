import type { ArimaCoefficients, ArimaFit } from "./learn.js";

type Order = "p" | "d" | "q" | "seasonalP" | "seasonalD" | "seasonalQ" | "season";

/** A fitted ARIMA model, as plain data. */
export interface ArimaSummary {
  /** The orders as they are usually written, such as `ARIMA(0,1,1)(0,1,1)[12]`. */
  readonly model: string;
  /** Under the names of the parameters. The season is 1 if none was considered. */
  readonly orders: Readonly<Record<Order, number>>;
  /** In the form that the parameter `fixed` takes. */
  readonly coefficients: ArimaCoefficients;
  /** The standard deviation of the innovations, allowing for the estimated coefficients. */
  readonly sigma: number;
  /** Of the differenced series. Null if the fit is perfect. */
  readonly logLikelihood: number | null;
  /** Null too if there are too few rows. Compare it only under the same differences. */
  readonly aicc: number | null;
  /** The training rows that had a value, and all their regressors. */
  readonly rowCount: number;
}

export function summarize(fit: ArimaFit): ArimaSummary {
  const { differences, sigma, logLikelihood, aicc, rowCount } = fit;
  const coefficients = structuredClone(fit.coefficients);
  const orders = {
    p: coefficients.ar.length,
    d: differences.d,
    q: coefficients.ma.length,
    seasonalP: coefficients.seasonalAr.length,
    seasonalD: differences.seasonalD,
    seasonalQ: coefficients.seasonalMa.length,
    season: differences.season,
  };
  return { model: nameOf(orders), orders, coefficients, sigma, logLikelihood, aicc, rowCount };
}

function nameOf(orders: ArimaSummary["orders"]): string {
  const { p, d, q, seasonalP, seasonalD, seasonalQ, season } = orders;
  const name = `ARIMA(${p},${d},${q})`;
  if (seasonalP + seasonalD + seasonalQ === 0) return name;
  return `${name}(${seasonalP},${seasonalD},${seasonalQ})[${season}]`;
}
