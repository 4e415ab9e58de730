import { Component, type ComponentClass } from "@foresail/core";

/** A candidate's parameters, with each step in it by its name. */
export function plainParams(params: object): Record<string, unknown> {
  const plain = (value: unknown): unknown =>
    value instanceof Component ? (value.constructor as ComponentClass).id : value;
  return Object.fromEntries(
    Object.entries(params).map(([address, value]) => [address, plain(value)]),
  );
}
