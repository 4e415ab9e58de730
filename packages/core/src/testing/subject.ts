import type { Component } from "../component/component.js";
import { isForecaster, isTransformer } from "../component/roles.js";
import { ForesailError } from "../errors.js";
import type { Frame } from "../frame/frame.js";
import type { FrameOptions } from "../frame/frame-options.js";
import { encode } from "../persistence/encode.js";
import type { RegistryEntry } from "../persistence/registry.js";

/** The rows at the end of the data that no fit sees. */
export const HELD_OUT = 7;

/** How to use a step that is neither a transformer nor a forecaster, such as a regressor. */
export interface Usage<Step> {
  fit(step: Step, frame: Frame): unknown;
  /** Anything that shows what the fitted step does with `frame`. */
  output(step: Step, frame: Frame): unknown;
}

/** The step under test, with all that a check needs. */
export interface Subject<Step extends Component = Component> extends Usage<Step> {
  create(): Step;
  readonly training: Frame;
  /** The training rows and the held-out ones after them. */
  readonly data: Frame;
  readonly entries: readonly RegistryEntry[];
  readonly refusesZeros: boolean;
}

/** Checks by name. Each throws if the step does not behave as its name says. */
export type Checks<Step extends Component> = Record<string, (subject: Subject<Step>) => void>;

export function usageOf(step: Component): Usage<Component> {
  if (!isTransformer(step) && !isForecaster(step)) {
    const reason = `The suite does not know how to fit a ${step.role}. Tell it.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "usage" });
  }
  return {
    fit: (each, frame) => (isTransformer(each) || isForecaster(each)) && each.fit(frame),
    output(each, frame) {
      if (isTransformer(each)) return each.transform(frame);
      return isForecaster(each) && each.predict({ future: frame }).toRows();
    },
  };
}

export function fitted<Step extends Component>(subject: Subject<Step>): Step {
  const step = subject.create();
  subject.fit(step, subject.training);
  return step;
}

/** The options with which a frame's plain rows are read as that frame. */
export function optionsToRead({ timeName, target, frequency, timeZone }: Frame): FrameOptions {
  return {
    time: timeName,
    target: target ?? undefined,
    frequency: frequency.alias,
    timeZone: timeZone ?? undefined,
  };
}

export function ensure(condition: boolean, failure: string): void {
  if (!condition) throw new Error(failure);
}

export function snapshot(value: unknown): string {
  return JSON.stringify(encode(value, { withState: false }));
}

export function ensureSame(actual: unknown, expected: unknown, failure: string): void {
  ensure(snapshot(actual) === snapshot(expected), failure);
}

export function ensureThrows(code: string, work: () => unknown, remedy = ""): void {
  try {
    work();
  } catch (error) {
    ensure(error instanceof ForesailError && error.code === code, `Expected ${code}: ${error}`);
    return;
  }
  throw new Error(`Expected the error ${code}, but there was none. ${remedy}`.trim());
}

export function unlessUnsupported(check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof ForesailError && error.code === "UNSUPPORTED")) throw error;
  }
}
