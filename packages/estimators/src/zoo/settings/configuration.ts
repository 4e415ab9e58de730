// The first table of TIM's configuration. Null stands for a setting that was left out.

import { intRange, type ParamValues, param } from "@foresail/core";
import { FEATURES } from "../equation/request.js";
import { lengthParam, spanParam } from "./span.js";
import { word } from "./word.js";

const automatic = word("Automatic");

/** The settings that shape a model. The jobs and the ModelZoo estimator share them. */
export const modelParams = {
  /** An older way to set the two kinds of offsets, which win over it. */
  modelQuality: word("Low", "Medium", "High", "VeryHigh", "Combined", "UltraHigh").orNull(),
  /** How recent the target's values in a model may be. By default `Combined`. */
  targetOffsets: word("None", "Common", "Close", "Combined").orNull(),
  /** The same for the other columns. By default `Common`. */
  predictorOffsets: word("Common", "Close").orNull(),
  /** Whether parts are standardised before they are multiplied, and each series of a panel. */
  normalization: param.boolean().or(automatic).orNull().tune([true, false]),
  /** The most terms in a model, the intercept aside. */
  maxModelComplexity: param.integer({ min: 1 }).or(automatic).orNull().tune(intRange(5, 60)),
  /** The kinds of term to choose from. */
  features: param
    .list(word(...FEATURES))
    .check("name a feature", (features) => features.length > 0)
    .orNull(),
  /** Whether each time of day has models of its own. By default, it is found from the data. */
  dailyCycle: param.boolean().or(automatic).orNull(),
  /** Whether any column may be read before the time of the forecast. */
  allowOffsets: param.boolean().orNull(),
  /** How far back columns may be read, as a negative number of samples. */
  offsetLimit: param
    .object({
      type: word("Explicit", "Automatic").orNull(),
      value: param.integer({ max: 0 }).orNull(),
    })
    .orNull(),
  /** Whether a design that is too large is cut down, with a warning. */
  memoryLimitCheck: param.boolean().orNull(),
  /** The limits of the forecast. By default, half the target's range beyond either end of it. */
  predictionBoundaries: param
    .object({
      type: word("Explicit", "Automatic", "None").orNull(),
      minValue: param.number().orNull(),
      maxValue: param.number().orNull(),
    })
    .orNull(),
};

export const configurationParams = {
  /** The last step to forecast. By default, the first. */
  predictionTo: spanParam.orNull(),
  /** The first step to forecast. */
  predictionFrom: spanParam.orNull(),
  ...modelParams,
  /** Which of its models a zoo keeps when it is rebuilt. By default, none. */
  rebuildingPolicy: param
    .object({ type: word("All", "NewSituations", "OlderThan"), time: spanParam.orNull() })
    .orNull(),
  /** The coverage of the intervals, in percent. By default 90. */
  predictionIntervals: param.number({ min: 1, below: 100 }).orNull(),
  /** The distance between the origins of the backtest. */
  rollingWindow: lengthParam.orNull(),
  /** Which forecasts to give beside the production one. By default `All`. */
  backtest: word("Production", "OutOfSample", "All").orNull(),
};

export type ModelSettings = ParamValues<typeof modelParams>;
export type Configuration = ParamValues<typeof configurationParams>;
