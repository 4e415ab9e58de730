import { ForesailError } from "./errors.js";
import { quote } from "./wording.js";

/**
 * A function of your own, for a parameter that otherwise takes a built-in one's name. It is saved
 * by its id alone, so list it among the entries when you load a model that uses it.
 */
export class NamedFunction<Input = never, Output = unknown> {
  readonly kind = "function";
  readonly id: string;
  readonly apply: (input: Input) => Output;

  constructor(id: string, apply: (input: Input) => Output) {
    if (typeof id !== "string" || id === "" || typeof apply !== "function") {
      const reason = `A NamedFunction takes a name and a function, but got ${quote(id)} and ${quote(apply)}.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    this.id = id;
    this.apply = apply;
  }

  toJSON(): string {
    return this.id;
  }
}
