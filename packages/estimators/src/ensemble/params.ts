import {
  type AnyForecaster,
  type Declaration,
  ForesailError,
  type ParamValues,
  param,
} from "@foresail/core";
import { countOf, matchField, namedSteps, quote, suggest } from "@foresail/core/internal";
import { refitsParam } from "../backtests/folds.js";

const weight = param.number({ min: 0 });

/** The members with their names: any forecasters, or pipelines that end in one. */
export const forecastersParam = namedSteps(param.step<AnyForecaster>("forecaster")).check(
  "have a member",
  (members) => members.length > 0,
);

export const ensembleParams = {
  /** How the members' forecasts become one. `weighted` learns weights, unless they are stated. */
  combine: param
    .oneOf("mean", "median", "weighted")
    .default("mean")
    .tune(["mean", "median", "weighted"]),
  /** A weight for each member, by name or in order, for any way to combine. Only ratios count. */
  weights: param.record(weight).or(param.list(weight)).orNull(),
  /** How many copies of each member are fitted to learn weights. More reach further back. */
  refits: refitsParam,
  /** What a member that fails in the fit does: stop it, or be left out with a warning. */
  onError: param.oneOf("throw", "drop").default("throw"),
};

type Weights = ParamValues<typeof ensembleParams>["weights"];

/** A member's name is an address of the ensemble, as its parameters' names are. */
export function checkMemberNames(names: readonly string[], declaration: Declaration): void {
  const taken = names.find((name) => matchField(name, declaration) !== undefined);
  if (taken === undefined) return;
  const reason = `${quote(taken)} is a parameter of Ensemble. Give that member another name.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** The stated weight of each member, or 1 for each if none are stated. */
export function statedWeights(names: readonly string[], weights: Weights): Map<string, number> {
  const byName = weightsByName(names, weights ?? names.map(() => 1));
  const unknown = [...byName.keys()].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw invalidWeights(`names ${quote(unknown)}, which is no member. ${suggest(unknown, names)}`);
  }
  const absent = names.find((name) => !byName.has(name));
  if (absent !== undefined) {
    throw invalidWeights(`lacks ${quote(absent)}. Give each member a weight: 0 leaves it out.`);
  }
  if ([...byName.values()].some((each) => each > 0)) return byName;
  throw invalidWeights("are all 0. Give some member a weight above 0.");
}

function weightsByName(names: readonly string[], weights: Weights & {}): Map<string, number> {
  if (!Array.isArray(weights)) return new Map(Object.entries(weights));
  if (weights.length === names.length) return new Map(names.map((name, i) => [name, weights[i]]));
  const finding = `has ${countOf(weights.length, "number")} for ${countOf(names.length, "member")}`;
  throw invalidWeights(`${finding}. Give one for each.`);
}

function invalidWeights(finding: string): ForesailError {
  return new ForesailError("INVALID_PARAMETER", `Ensemble.weights ${finding}`);
}
