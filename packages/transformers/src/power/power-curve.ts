// The transformations of Box and Cox (1964) and of Yeo and Johnson (2000) have one form: with u a
// logarithm of the value, the result is (exp(k·u) − 1) / k. For Box-Cox, u = log x and k = λ. For
// Yeo-Johnson, u = sign(x)·log(1 + |x|), and k = λ, or λ − 2 where u is negative.

import { mean, medianSorted, variance } from "simple-statistics";
import { type Sample, varies } from "../sample.js";
import { minimizeConvex } from "./minimize-convex.js";

export interface PowerCurve {
  readonly method: "yeo-johnson" | "box-cox";
  readonly lambda: number;
  /**
   * The u at which the curve is 0 and has slope 1. The textbook curve has 0. Moving it only shifts
   * and stretches the result, but keeps values far from 0 from overflowing or rounding to one.
   */
  readonly pivot: number;
}

/** The curve that makes the sample most likely to be normal, with its pivot at the median. */
export function fitPowerCurve(sample: Sample, method: PowerCurve["method"]): PowerCurve {
  const logs = sample.map((value) => logarithm(value, method));
  const pivot = medianSorted(logs);
  const cost = (lambda: number): number => negativeLogLikelihood(logs, { method, lambda, pivot });
  return { method, lambda: varies(logs) ? minimizeConvex(cost) : 1, pivot };
}

export function powerTransform(value: number, curve: PowerCurve): number {
  return heightAt(logarithm(value, curve.method), curve);
}

/** Undoes a Box-Cox curve. A height that the curve never reaches gives 0, or infinity. */
export function inverseBoxCox(
  height: number,
  { lambda, pivot }: Omit<PowerCurve, "method">,
): number {
  const u = lambda === 0 ? height : Math.log1p(Math.max(lambda * height, -1)) / lambda;
  return Math.exp(pivot + u);
}

function logarithm(value: number, method: PowerCurve["method"]): number {
  return method === "box-cox" ? Math.log(value) : Math.sign(value) * Math.log1p(Math.abs(value));
}

/** For each value, and without the terms that do not depend on λ. */
function negativeLogLikelihood(logs: Sample, curve: PowerCurve): number {
  const spread = variance(logs.map((u) => heightAt(u, curve)));
  if (!Number.isFinite(spread)) return Infinity;
  const logSlopeAtPivot = exponentAt(curve.pivot, curve) * curve.pivot;
  const logJacobian = mean(logs.map((u) => exponentAt(u, curve) * u - logSlopeAtPivot));
  return Math.log(spread) / 2 - logJacobian;
}

function heightAt(u: number, curve: PowerCurve): number {
  const { pivot } = curve;
  const exponent = exponentAt(u, curve);
  const pivotExponent = exponentAt(pivot, curve);
  if (exponent === pivotExponent) return growth(u - pivot, exponent);
  // The value lies across zero from the pivot: go to zero, and from there along the other branch.
  return growth(-pivot, pivotExponent) + Math.exp(-pivotExponent * pivot) * growth(u, exponent);
}

function exponentAt(u: number, { method, lambda }: PowerCurve): number {
  return method === "yeo-johnson" && u < 0 ? lambda - 2 : lambda;
}

function growth(u: number, exponent: number): number {
  return exponent === 0 ? u : Math.expm1(exponent * u) / exponent;
}
