import { Component } from "../component/component.js";
import { Param } from "./param.js";

/**
 * A parameter that holds a step with the given role. The step's own parameters are addressed
 * through it, as in `regressor__alpha`.
 */
export function step<Step extends Component>(role: Step["role"]): Param<Step> {
  return new Param({
    forms: [`a ${role}`],
    // JSON cannot hold a step.
    schema: () => ({ enum: [] }),
    matches: (value) => value instanceof Component && value.role === role,
    read: (value) => value as Step,
  });
}
