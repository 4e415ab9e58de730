import { type ParamInputs, type ParamValues, param, type ValueOf, warn } from "@foresail/core";
import { quoteNames } from "@foresail/core/internal";
import { Lags } from "@foresail/features";
import type { SeriesFacts } from "./constants.js";

const lagSetting = param.oneOf("auto").or(
  param.object({
    lagDict: param
      .object({
        /** Single lags. */
        orders: Lags.params.orders.orNull().default(null),
        /** Every lag from 1 to this, where `orders` is not given. */
        maxOrder: param.integer({ min: 1, max: 10_000 }).orNull(),
      })
      .check("have orders or maxOrder, not both", (lags) => !(lags.orders && lags.maxOrder))
      .orNull(),
    aggLagDict: param
      .object({
        /** Groups of lags, each averaged into one column. */
        ordersList: Lags.params.groups.orNull(),
        /** Runs of lags from a first to a last, each averaged into one column. */
        intervalList: Lags.params.intervals.orNull(),
        aggFunc: Lags.params.aggFunc,
        aggName: Lags.params.aggName,
      })
      .orNull(),
    seriesNaFillFunc: Lags.params.seriesNaFillFunc.orNull(),
  }),
);

export const autoregressionParams = {
  /** Lags of the target. `auto` picks lags no shorter than a horizon of up to 30 days. */
  autoregDict: lagSetting.orNull().default("auto").tune(["auto", null]),
  /** Lags of other columns, by column. A column needs no future values for these. */
  laggedRegressorDict: param.record(lagSetting).orNull(),
  /** Whether `auto` starts the target's lags at 1, and so feeds its forecasts back. */
  simulationBased: param.boolean().default(false).nullAsDefault(),
  /** Rows before the training ones, for the earliest lags to read. */
  pastDf: Lags.params.pastDf,
};

type LagChoice = ParamInputs<typeof Lags.params>;

/** Further ahead than this, the latest values say too little to earn their columns. */
const LONGEST_HORIZON_DAYS = 30;

/** The target's block, if any, and then one for each lagged regressor. */
export function lagBlocks(
  params: ParamValues<typeof autoregressionParams>,
  facts: SeriesFacts,
): Lags[] {
  const { autoregDict, laggedRegressorDict, simulationBased, pastDf } = params;
  const choose = (setting: ValueOf<typeof lagSetting>, automatic: LagChoice): LagChoice => {
    if (setting !== "auto") return { ...statedLags(setting), pastDf };
    return isNear(facts) ? { ...automatic, pastDf } : {};
  };

  const blocks = Object.entries(laggedRegressorDict ?? {}).map(
    ([column, setting]) => new Lags({ column, ...choose(setting, regressorLags(facts)) }),
  );
  if (autoregDict === null) return blocks;
  const automatic = targetLags(simulationBased ? 1 : facts.horizon, facts.stepDays);
  return [new Lags(choose(autoregDict, automatic)), ...blocks];
}

export function warnOfUnlagged(
  { laggedRegressorDict }: ParamValues<typeof autoregressionParams>,
  facts: SeriesFacts,
): void {
  const settings = laggedRegressorDict ?? {};
  const automatic = Object.keys(settings).filter((column) => settings[column] === "auto");
  if (isNear(facts) || automatic.length === 0) return;
  warn(
    "UNUSED_PARAMETER",
    `In laggedRegressorDict, "auto" gives ${quoteNames(automatic)} no lags for a horizon of over ` +
      `${LONGEST_HORIZON_DAYS} days. State the lags that you want.`,
  );
}

function isNear({ horizon, stepDays }: SeriesFacts): boolean {
  return horizon * stepDays <= LONGEST_HORIZON_DAYS;
}

function statedLags(setting: Exclude<ValueOf<typeof lagSetting>, "auto">): LagChoice {
  const { lagDict, aggLagDict } = setting;
  return {
    orders: lagDict?.orders ?? Array.from({ length: lagDict?.maxOrder ?? 0 }, (_, i) => i + 1),
    groups: aggLagDict?.ordersList ?? [],
    intervals: aggLagDict?.intervalList ?? [],
    aggFunc: aggLagDict?.aggFunc,
    aggName: aggLagDict?.aggName,
    seriesNaFillFunc: setting.seriesNaFillFunc ?? undefined,
  };
}

/** The steps in a week, and the first whole number of weeks that reaches past the horizon. */
function weeklyLags(horizon: number, stepDays: number): { week: number; first: number } | null {
  if (stepDays >= 7) return null;
  // The allowance keeps rounding in `stepDays` from adding a step.
  const week = Math.ceil(7 / stepDays - 1e-9);
  return { week, first: week * Math.ceil(horizon / week) };
}

function targetLags(horizon: number, stepDays: number): LagChoice {
  const orders = [horizon, horizon + 1, horizon + 2];
  const weekly = weeklyLags(horizon, stepDays);
  if (!weekly) return { orders };
  const { week, first } = weekly;
  return {
    orders,
    groups: [[first, first + week, first + 2 * week]],
    intervals: [
      [horizon, horizon + week - 1],
      [horizon + week, horizon + 2 * week - 1],
    ],
  };
}

function regressorLags({ horizon, stepDays }: SeriesFacts): LagChoice {
  const { groups, intervals } = targetLags(horizon, stepDays);
  const single = horizon === 1 ? 1 : (weeklyLags(horizon, stepDays)?.first ?? horizon);
  return { orders: [single], groups, intervals: intervals?.slice(0, 1) };
}
