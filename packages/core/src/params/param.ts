import { ForesailError } from "../errors.js";
import { nearestNames } from "../nearest-names.js";
import { joinWords, LONGEST_LIST, quote, quoteNames } from "../wording.js";
import { anyOf, type JsonSchema, schemaOfType } from "./json-schema.js";
import type { Tuning } from "./number-range.js";

/** The values that a parameter takes, and how they are read. */
export interface ParamType<Value> {
  /** What is accepted, in words, one entry for each form: `["a number above 0", "null"]`. */
  readonly forms: readonly string[];
  /** The fixed words among those forms, to suggest after a typo. */
  readonly words?: readonly string[];
  /** The JSON that is accepted, for editors. */
  schema?(): JsonSchema;
  /** A quick test of the outer form, which picks among alternatives. */
  matches(value: unknown): boolean;
  /** Checks the inside of a value that matches, and returns it in its stored form. */
  read(value: unknown, path: string): Value;
  /** Marks a list of named steps, whose names are addresses of the component that holds it. */
  readonly item?: AnyParam;
}

interface ParamSettings {
  readonly createDefault?: () => unknown;
  readonly tuning?: Tuning;
  readonly otherName?: string;
}

/**
 * One declared parameter. `Input` is what a user may write, and `Value` what the component sees
 * once defaults are filled in. Make one with the functions of `param`.
 */
export class Param<Value, Input = Value, Optional extends boolean = false> {
  /** For the compiler only. */
  declare readonly "~types": { value: Value; input: Input; optional: Optional };
  /** @internal */
  readonly type: ParamType<Value>;
  /** @internal */
  readonly settings: ParamSettings;

  /** @internal */
  constructor(type: ParamType<Value>, settings: ParamSettings = {}) {
    this.type = type;
    this.settings = settings;
  }

  /** What is accepted, in words. */
  get expects(): string {
    return joinWords(this.type.forms, "or");
  }

  /** Checks a value and returns its stored form. `path` names it in an error. */
  parse(value: unknown, path: string): Value {
    const { createDefault } = this.settings;
    if (value === undefined && !createDefault) {
      throw new ForesailError("INVALID_PARAMETER", `${path} is required. Give ${this.expects}.`);
    }
    const given = value === undefined ? createDefault?.() : value;
    if (!this.type.matches(given)) throw this.#rejection(given, path);
    return this.type.read(given, path);
  }

  /** Makes the parameter optional. A step as a default is given as a function that makes it. */
  default(value: Input | (() => Input)): Param<Value, Input, true> {
    const createDefault = typeof value === "function" ? (value as () => Input) : () => value;
    return new Param(this.type, { ...this.settings, createDefault });
  }

  /** Also accepts what `other` accepts. The first of the two whose outer form fits is used. */
  or<Other extends AnyParam>(
    other: Other,
  ): Param<Value | ValueOf<Other>, Input | InputOf<Other>, Optional> {
    const [first, second] = [this.type, other.type as ParamType<ValueOf<Other>>];
    const either: ParamType<Value | ValueOf<Other>> = {
      forms: [...new Set([...first.forms, ...second.forms])],
      words: [...(first.words ?? []), ...(second.words ?? [])],
      schema: () => anyOf([first, second].map(schemaOfType)),
      matches: (value) => first.matches(value) || second.matches(value),
      read: (value, path) => (first.matches(value) ? first : second).read(value, path),
    };
    return new Param(either, this.settings);
  }

  /** Also accepts null, which becomes the default unless another is given. */
  orNull(): Param<Value | null, Input | null, true> {
    const onlyNull = new Param<null>({
      forms: ["null"],
      schema: () => ({ enum: [null] }),
      matches: (value) => value === null,
      read: () => null,
    });
    const { type, settings } = this.or(onlyNull);
    return new Param(type, { createDefault: () => null, ...settings });
  }

  /** Reads null as the default, for a parameter that Python code may leave as None. */
  nullAsDefault(): Param<Value, Input | null, Optional> {
    const { type } = this.orNull();
    const read = (value: unknown, path: string): Value => this.parse(value ?? undefined, path);
    return new Param({ ...type, forms: this.type.forms, read }, this.settings);
  }

  /** Adds a condition. `requirement` completes the sentence "It must …". */
  check(requirement: string, holds: (value: Value) => boolean): Param<Value, Input, Optional> {
    const read = (given: unknown, path: string): Value => {
      const value = this.type.read(given, path);
      if (holds(value)) return value;
      const reason = `${path} must ${requirement}, but got ${quote(given)}.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    };
    return new Param({ ...this.type, read }, this.settings);
  }

  /** Declares the values that a search should try: see `searchSpace`. */
  tune(tuning: Tuning<Input>): Param<Value, Input, Optional> {
    return new Param(this.type, { ...this.settings, tuning });
  }

  /** Another library's name for this parameter, which is understood in keys that come as data. */
  alsoCalled(otherName: string): Param<Value, Input, Optional> {
    return new Param(this.type, { ...this.settings, otherName });
  }

  #rejection(value: unknown, path: string): ForesailError {
    const hint = typeof value === "string" ? hintFor(value, this.type.words ?? []) : "";
    const reason = `${path} must be ${this.expects}, but got ${quote(value)}.${hint}`;
    return new ForesailError("INVALID_PARAMETER", reason);
  }
}

/** The nearest words or else, where `expects` had no room for them, all the words. */
function hintFor(typo: string, words: readonly string[]): string {
  const nearest = nearestNames(typo, words);
  if (nearest.length > 0) return ` Did you mean ${quoteNames(nearest, "or")}?`;
  return words.length > LONGEST_LIST ? ` The choices are ${joinWords(words, "and")}.` : "";
}

/** What the rest of the library needs of a parameter, whatever its types. */
export interface AnyParam {
  readonly "~types": { value: unknown; input: unknown; optional: boolean };
  /** @internal */
  readonly type: ParamType<unknown>;
  /** @internal */
  readonly settings: ParamSettings;
  readonly expects: string;
  parse(value: unknown, path: string): unknown;
}

export type ValueOf<P extends AnyParam> = P["~types"]["value"];
export type InputOf<P extends AnyParam> = P["~types"]["input"];

/** A component's parameters, or an object's fields, by name. */
export type Declaration = Readonly<Record<string, AnyParam>>;

/** The values of a declaration, with defaults filled in. */
export type ParamValues<D extends Declaration> = { readonly [Name in keyof D]: ValueOf<D[Name]> };

/** What a user may write for a declaration. */
export type ParamInputs<D extends Declaration> = Flatten<
  { readonly [Name in keyof D]?: InputOf<D[Name]> } & {
    readonly [Name in keyof D as IsRequired<D[Name], Name>]: InputOf<D[Name]>;
  }
>;

type IsRequired<P extends AnyParam, Name> = P["~types"]["optional"] extends false ? Name : never;

export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};
