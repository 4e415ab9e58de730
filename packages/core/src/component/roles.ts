import type { AnyForecaster } from "../forecaster/forecaster.js";
import type { AnyTransformer } from "../transformer/transformer.js";
import { Component } from "./component.js";

export function isTransformer(value: unknown): value is AnyTransformer {
  return value instanceof Component && value.role === "transformer";
}

export function isForecaster(value: unknown): value is AnyForecaster {
  return value instanceof Component && value.role === "forecaster";
}
