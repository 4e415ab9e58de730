import { Component, type ComponentClass } from "@foresail/core";

/** A candidate's parameters, with each step in it by its name. */
export function plainParams(params: object): Record<string, unknown> {
  const entries = Object.entries(params).map(([address, value]) => [
    address,
    value instanceof Component ? nameOf(value.constructor as ComponentClass) : value,
  ]);
  return Object.fromEntries(entries);
}

/** As in a saved model: a class that states no id of its own goes by its name. */
function nameOf(type: ComponentClass): string {
  return (Object.hasOwn(type, "id") ? type.id : undefined) ?? type.name;
}

/** `name=value` for each value in an object of parameters, however deep it lies. */
export function settingsOf(params: object): string[] {
  return Object.entries(params).flatMap(([address, value]) => {
    const isNested = typeof value === "object" && value !== null && !Array.isArray(value);
    const name = address.replace(/^estimator__/, "");
    return isNested ? settingsOf(value) : `${name}=${JSON.stringify(value)}`;
  });
}
