import type { Component } from "../component/component.js";
import type { ComponentClass } from "../component/component-class.js";
import { innerSteps } from "../component/inner-steps.js";
import { isForecaster, isTransformer } from "../component/roles.js";
import { type Data, Frame } from "../frame/frame.js";
import type { RegistryEntry } from "../persistence/registry.js";
import { TargetTransformer } from "../transformer/target-transformer.js";
import { awkwardSeriesChecks } from "./awkward-series-checks.js";
import { componentChecks } from "./component-checks.js";
import { forecasterChecks } from "./forecaster-checks.js";
import { sampleSeries } from "./sample-series.js";
import { type Checks, HELD_OUT, type Subject, type Usage, usageOf } from "./subject.js";
import { targetTransformerChecks } from "./target-transformer-checks.js";
import { transformerChecks } from "./transformer-checks.js";

export interface ConformanceCheck {
  /** The behaviour that is checked, as a test's title. */
  readonly name: string;
  /** Throws if the step does not behave so. */
  run(): void;
}

export interface ConformanceOptions<Step> {
  /** A series that suits the step. The default is `sampleSeries()`. */
  readonly data?: Data;
  /** How to use a step that is neither a transformer nor a forecaster. */
  readonly usage?: Usage<Step>;
  /** What loading the step needs beside its classes, such as a NamedFunction. */
  readonly entries?: readonly RegistryEntry[];
  /** For a forecaster that takes logarithms, say. It must then refuse a zero, and name its row. */
  readonly refusesZeros?: boolean;
}

/**
 * The checks that every step must pass, for any test framework:
 * `for (const { name, run } of conformanceChecks(() => new MyStep())) test(name, run)`.
 */
export function conformanceChecks<Step extends Component>(
  create: () => Step,
  options: ConformanceOptions<Step> = {},
): ConformanceCheck[] {
  const example: Component = create();
  const series = Frame.from(options.data ?? sampleSeries());
  const usage = options.usage ?? usageOf(example);
  const steps = [example, ...innerSteps(example)];
  const classes = steps.map((step) => step.constructor as ComponentClass);
  const entries = [...classes, ...(options.entries ?? [])];
  const refusesZeros = options.refusesZeros ?? false;
  const subject = (): Subject => {
    // A copy for each check, so that a step that writes to its input spoils no other check.
    const data = series.mapNumbers((values) => values.slice());
    return { ...usage, create, data, training: data.slice(0, -HELD_OUT), entries, refusesZeros };
  };
  const checks = {
    ...componentChecks,
    ...(isTransformer(example) ? transformerChecks : {}),
    ...(example instanceof TargetTransformer ? targetTransformerChecks : {}),
    ...(isForecaster(example) ? { ...forecasterChecks, ...awkwardSeriesChecks } : {}),
  } as Checks<Component>;
  return Object.entries(checks).map(([name, check]) => ({ name, run: () => check(subject()) }));
}
