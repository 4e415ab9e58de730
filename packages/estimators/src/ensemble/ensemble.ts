import {
  type AnyForecaster,
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type NamedSteps,
  type Param,
  type ParamInputs,
  type ParamValues,
  type Prediction,
} from "@foresail/core";
import { defaultHorizon, findStep, innerSettings, type StepNamed } from "@foresail/core/internal";
import { backtestErrors } from "../backtests/errors.js";
import { planBacktests } from "../backtests/folds.js";
import { FROM_ORIGINS, forecastFromOrigins, type ManyOrigins } from "../backtests/many-origins.js";
import { fitInner } from "../inner-forecaster.js";
import { combine, combineComponents, meanShares, medianShares, weightedSum } from "./combine.js";
import { learnWeights } from "./learn-weights.js";
import { type Member, predictMember, rowsOf, withEachMember } from "./members.js";
import { checkMemberNames, ensembleParams, forecastersParam, statedWeights } from "./params.js";

type Declaration<Members> = typeof ensembleParams & {
  /** The members with their names: any forecasters, or pipelines that end in one. */
  readonly forecasters: Param<Members> & { readonly "~item": AnyForecaster };
};

export type EnsembleOptions<Members> = { readonly forecasters: Members } & ParamInputs<
  typeof ensembleParams & ForecasterParams
>;

interface EnsembleFit {
  /** One for each member, in order. They add up to 1, and a member at 0 is not asked to predict. */
  readonly weights: Float64Array;
}

/** Combines the forecasts of several forecasters: by their mean, their median or learned weights. */
export class Ensemble<
  const Members extends NamedSteps<AnyForecaster> = NamedSteps<AnyForecaster>,
> extends Forecaster<Declaration<Members>, EnsembleFit> {
  static readonly id = "Ensemble";
  static readonly params = { forecasters: forecastersParam, ...ensembleParams };

  // Spelled out so that the compiler infers the types of the members, and so their addresses.
  constructor(options: EnsembleOptions<Members>) {
    super(options as never);
  }

  /** The ensemble's own, or else the shortest that a member is set up for. */
  override get horizon(): number | null {
    const stated = this.#members.flatMap(([, member]) => member.horizon ?? []);
    return this.params.horizon ?? (stated.length > 0 ? Math.min(...stated) : null);
  }

  /** Each member's weight in the last fit. They add up to 1, and a dropped member has 0. */
  get weights(): Record<Members[number][0], number> {
    const { weights } = this.learned;
    const entries = this.#members.map(([name], index) => [name, weights[index]]);
    return Object.fromEntries(entries);
  }

  /** The member with this name. */
  step<Name extends Members[number][0]>(name: Name): StepNamed<Members, Name> {
    return findStep(this.#members, name) as StepNamed<Members, Name>;
  }

  /** Only a mean is worth the shortcut: a median is slow to take, row by row. */
  [FROM_ORIGINS](request: ManyOrigins): Float64Array[] | null {
    if (this.params.combine === "median") return null;
    const { weights } = this.learned;
    const used = this.#members.filter((_, index) => weights[index] > 0);
    const byMember = used.map(([, member]) => forecastFromOrigins(member, request));
    if (!byMember.every((paths) => paths !== null)) return null;
    const shares = weights.filter((weight) => weight > 0);
    return request.origins.map((_, origin) => {
      const paths = byMember.map((each) => each[origin]);
      return this.clipAll(weightedSum(paths, shares));
    });
  }

  protected override get defaultCoverage(): number | null {
    const stated = this.#members.flatMap(([, member]) => innerSettings(member).coverage ?? []);
    return this.params.coverage ?? stated[0] ?? null;
  }

  protected override validate(params: ParamValues<Declaration<Members> & ForecasterParams>): void {
    super.validate(params);
    const names = params.forecasters.map(([name]) => name);
    checkMemberNames(names, this.declaration);
    statedWeights(names, params.weights);
  }

  protected override learn(history: Frame): EnsembleFit {
    const horizon = this.horizon ?? defaultHorizon(history.frequency, history.length);
    const names = this.#members.map(([name]) => name);
    const stated = statedWeights(names, this.params.weights);
    const wanted = this.#members.filter(([name]) => stated.get(name) !== 0);
    const fits = withEachMember(wanted, this.params.onError, (member) =>
      fitInner(member, history, horizon),
    );
    const fitted = wanted.filter(([name]) => fits.has(name));

    const { combine: method, weights } = this.params;
    const mustLearn = method === "weighted" && weights === null && fitted.length > 1;
    const byName = mustLearn ? this.#backtestWeights(fitted, history, horizon) : stated;
    const sizes = names.map((name) => (fits.has(name) ? (byName.get(name) ?? 0) : 0));
    const total = sizes.reduce((sum, size) => sum + size);
    return { weights: Float64Array.from(sizes, (size) => size / total) };
  }

  protected forecast(request: ForecastRequest, fit: EnsembleFit): Prediction {
    return this.#combined(request, fit);
  }

  protected override fittedValues(request: InSampleRequest, fit: EnsembleFit): Prediction {
    return this.#combined(request, fit);
  }

  get #members(): readonly Member[] {
    return this.params.forecasters;
  }

  #backtestWeights(members: Member[], history: Frame, horizon: number): Map<string, number> {
    const plan = planBacktests(history, { horizon, refits: this.params.refits });
    const errors = withEachMember(members, this.params.onError, (member) =>
      backtestErrors(member, history, plan),
    );
    const weights = learnWeights([...errors.values()]);
    return new Map([...errors.keys()].map((name, index) => [name, weights[index]]));
  }

  #combined(request: ForecastRequest | InSampleRequest, { weights }: EnsembleFit): Prediction {
    const members = this.#members.flatMap((member, index) => {
      const weight = weights[index];
      if (weight === 0) return [];
      return { name: member[0], weight, prediction: predictMember(member, request) };
    });
    const shares = this.params.combine === "median" ? medianShares : meanShares;
    const prediction = combine(members, shares);
    if (request.components === null) return prediction;
    return { ...prediction, components: combineComponents(members, shares, rowsOf(request)) };
  }
}
