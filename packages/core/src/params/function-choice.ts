import { NamedFunction } from "../named-function.js";
import { Param } from "./param.js";
import { oneOf } from "./scalar-params.js";

/** Some built-in functions by name, and a parameter that takes one of them or a user's own. */
export class FunctionChoice<Name extends string, Input, Output> {
  readonly param: Param<Name | NamedFunction<Input, Output>>;
  readonly #builtIn: Readonly<Record<Name, (input: Input) => Output>>;

  constructor(builtIn: Readonly<Record<Name, (input: Input) => Output>>) {
    const own = new Param<NamedFunction<Input, Output>>({
      forms: ["a NamedFunction"],
      // In a config it is written as its name.
      schema: () => ({ type: "string" }),
      matches: (value) => value instanceof NamedFunction,
      read: (value) => value as NamedFunction<Input, Output>,
    });
    this.param = oneOf(...(Object.keys(builtIn) as Name[])).or(own);
    this.#builtIn = builtIn;
  }

  resolve(choice: Name | NamedFunction<Input, Output>): (input: Input) => Output {
    return typeof choice === "string" ? this.#builtIn[choice] : choice.apply;
  }
}
