import type { Component } from "../component/component.js";
import { innerSteps } from "../component/inner-steps.js";
import { NumberRange } from "../params/number-range.js";
import { snakeAddress } from "../params/spelling.js";
import { load, save } from "../persistence/document.js";
import { hash } from "../persistence/hash.js";
import { type Checks, ensure, ensureSame, ensureThrows, fitted, snapshot } from "./subject.js";

export const componentChecks: Checks<Component> = {
  "takes back its own parameters, in both spellings"({ create }) {
    const before = hash(create());
    for (const [address, value] of Object.entries(create().getParams())) {
      for (const key of [address, snakeAddress(address)]) {
        ensure(hash(create().clone({ [key]: value })) === before, `Setting ${key} changed it.`);
      }
    }
  },

  "rejects an unknown parameter and stays as it was"(subject) {
    const step = fitted(subject);
    const before = save(step);
    ensureThrows("UNKNOWN_PARAMETER", () => step.setParams({ noSuchParameter: 1 }));
    ensure(save(step) === before, "A failed setParams changed the step.");
  },

  "accepts the values that it declares for tuning"({ create }) {
    for (const [address, tuning] of Object.entries(create().searchSpace())) {
      const values = tuning instanceof NumberRange ? [tuning.low, tuning.high] : tuning;
      for (const value of values) create().setParams({ [address]: value });
    }
  },

  "says that it is not fitted, before a fit and after setParams"(subject) {
    for (const step of [subject.create(), fitted(subject).setParams({})]) {
      ensure(!step.isFitted, "isFitted is true.");
      ensureThrows("NOT_FITTED", () => subject.output(step, subject.data));
    }
  },

  "returns itself from fit, and changes neither its parameters nor the data"(subject) {
    const step = subject.create();
    const before = snapshot([step, subject.data]);
    ensure(subject.fit(step, subject.training) === step, "fit did not return the step.");
    subject.output(step, subject.data);
    ensure(snapshot([step, subject.data]) === before, "The parameters or the data changed.");
  },

  "starts afresh at each fit"(subject) {
    const step = subject.create();
    const other = subject.data.slice(1).mapNumbers((values) => values.map((x) => 3 * x + 1));
    subject.fit(step, other);
    subject.fit(step, subject.training);
    const expected = subject.output(fitted(subject), subject.data);
    ensureSame(subject.output(step, subject.data), expected, "An earlier fit left a trace.");
  },

  "gives the same output each time that it is asked"(subject) {
    const step = fitted(subject);
    const first = snapshot(subject.output(step, subject.data));
    ensure(snapshot(subject.output(step, subject.data)) === first, "The output changed.");
  },

  "clones to an equal, unfitted and separate step"(subject) {
    const step = fitted(subject);
    const copy = step.clone();
    ensure(!copy.isFitted && step.isFitted, "Only the original should be fitted.");
    ensure(hash(copy) === hash(step), "The clone has other parameters.");
    const inner = new Set(innerSteps(step));
    const isShared = innerSteps(copy).some((each) => inner.has(each));
    ensure(!isShared, "The clone shares an inner step.");
  },

  "is the same after saving and loading, fitted or not"(subject) {
    const step = fitted(subject);
    const expected = subject.output(step, subject.data);
    const loaded = load(save(step), subject.entries);
    ensureSame(subject.output(loaded, subject.data), expected, "The fitted step changed.");

    const unfitted = load(save(subject.create()), subject.entries);
    subject.fit(unfitted, subject.training);
    ensureSame(subject.output(unfitted, subject.data), expected, "The unfitted step changed.");
  },
};
