import { Param } from "./param.js";

/** An option that takes a callback. It cannot be saved, so a step takes a NamedFunction instead. */
export function functionParam<Callback>(form = "a function"): Param<Callback> {
  return new Param({
    forms: [form],
    matches: (value) => typeof value === "function",
    read: (value) => value as Callback,
  });
}
