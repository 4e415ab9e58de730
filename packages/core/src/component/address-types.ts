import type { AnyParam, Declaration, InputOf, ValueOf } from "../params/param.js";
import type { SnakeCase, SnakeCased } from "../params/spelling.js";

/** Anything with declared parameters. Structural, so that the types below need no class. */
interface Declares {
  readonly declaration: Declaration;
}

interface Entry<Camel extends string = string, Snake extends string = string, I = unknown, V = I> {
  camel: Camel;
  snake: Snake;
  input: I;
  value: V;
}

/** A union with one entry for each address of a component. */
type EntriesOf<C extends Declares> = string extends keyof C["declaration"]
  ? Entry
  : {
      [Name in keyof C["declaration"] & string]: ParamEntries<Name, C["declaration"][Name]>;
    }[keyof C["declaration"] & string];

type ParamEntries<Name extends string, P extends AnyParam> = P extends { "~item": infer Input }
  ? ValueOf<P> extends readonly (infer Pair)[]
    ? StepEntries<Pair, Input>
    : never
  : SlotEntries<Name, InputOf<P>, ValueOf<P>>;

type StepEntries<Pair, Input> = Pair extends readonly [infer Name extends string, infer Step]
  ? SlotEntries<Name, Input, Step>
  : never;

type SlotEntries<Name extends string, Input, Value> =
  | Entry<Name, SnakeCase<Name>, Input, Value>
  | (Value extends Declares ? Prefixed<Name, EntriesOf<Value>> : never);

type Prefixed<Name extends string, E> = E extends Entry
  ? Entry<`${Name}__${E["camel"]}`, `${SnakeCase<Name>}__${E["snake"]}`, E["input"], E["value"]>
  : never;

type InputsOf<E extends Entry> = {
  readonly [Each in E as Each["camel"] | Each["snake"]]?: Each["input"] | SnakeCased<Each["input"]>;
};

type ValuesOf<E extends Entry> = { [Each in E as Each["camel"]]: Each["value"] };

/** New values for any of a component's parameters, by `step__param` address in either spelling. */
export type Overrides<C extends Declares> =
  EntriesOf<C> extends infer E extends Entry ? InputsOf<E> : never;

/** Every parameter of a component and of its steps, by address. */
export type ParamsByAddress<C extends Declares> =
  EntriesOf<C> extends infer E extends Entry ? ValuesOf<E> : never;
