import { parseDuration } from "../time/duration.js";
import { parseIso } from "../time/timestamp.js";
import { LONGEST_LIST } from "../wording.js";
import type { JsonSchema } from "./json-schema.js";
import { Param } from "./param.js";

/** Limits of a number: `min` and `max` are allowed, `above` and `below` are not. */
interface NumberLimits {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

type Literal = string | number | boolean | null;

function scalar<Value>(
  form: string,
  schema: JsonSchema,
  matches: (value: unknown) => boolean,
): Param<Value> {
  return new Param({ forms: [form], schema: () => schema, matches, read: (x) => x as Value });
}

function bounded(type: "number" | "integer", limits: NumberLimits): Param<number> {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = limits;
  const phrases = [
    min > -Infinity && `of at least ${min}`,
    above > -Infinity && `above ${above}`,
    max < Infinity && `up to ${max}`,
    below < Infinity && `below ${below}`,
  ].filter(Boolean);
  const form = `${type === "integer" ? "a whole number" : "a number"} ${phrases.join(" and ")}`;
  const schema = {
    type,
    minimum: limits.min,
    maximum: limits.max,
    exclusiveMinimum: limits.above,
    exclusiveMaximum: limits.below,
  };
  const isKind = type === "integer" ? Number.isSafeInteger : Number.isFinite;
  const isWithin = (x: number): boolean => x >= min && x <= max && x > above && x < below;
  return scalar(form.trim(), schema, (value) => isKind(value) && isWithin(value as number));
}

/** A finite number. */
export function number(limits: NumberLimits = {}): Param<number> {
  return bounded("number", limits);
}

export function integer(limits: NumberLimits = {}): Param<number> {
  return bounded("integer", limits);
}

export function boolean(): Param<boolean> {
  return oneOf(true, false);
}

export function string(): Param<string> {
  return scalar("a text", { type: "string" }, (value) => typeof value === "string");
}

/** One of some fixed values. */
export function oneOf<const Choices extends readonly Literal[]>(
  ...choices: Choices
): Param<Choices[number]> {
  return new Param({
    forms: formsOf(choices),
    schema: () => ({ enum: choices }),
    words: choices.filter((choice) => typeof choice === "string"),
    matches: (value) => choices.includes(value as Literal),
    read: (value) => value as Choices[number],
  });
}

function formsOf(choices: readonly Literal[]): string[] {
  const forms = choices.map((choice) => JSON.stringify(choice));
  if (forms.length <= LONGEST_LIST) return forms;
  return [`one of ${forms.length} choices (${forms.slice(0, 3).join(", ")}, …)`];
}

/** A length of time in days or smaller units: `30D`, `12H`, `15min`. */
export function duration(): Param<string> {
  const isDuration = (value: unknown): boolean =>
    typeof value === "string" && parseDuration(value) !== null;
  return scalar('a duration such as "30D" or "12H"', { type: "string" }, isDuration);
}

/** A date or time, as ISO text or a Date. It is stored as text. */
export function time(): Param<string, string | Date> {
  const textOf = (value: unknown): unknown => (value instanceof Date ? value.toJSON() : value);
  return new Param({
    forms: ['a date such as "2024-01-31"'],
    schema: () => ({ type: "string" }),
    matches(value) {
      const text = textOf(value);
      return typeof text === "string" && parseIso(text) !== null;
    },
    read: (value) => textOf(value) as string,
  });
}
