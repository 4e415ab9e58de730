import { ForesailError } from "../errors.js";
import type { Frame } from "../frame/frame.js";
import { list, object, record } from "../params/collection-params.js";
import type { InputOf, ValueOf } from "../params/param.js";
import { boolean, oneOf, string } from "../params/scalar-params.js";

const settingsParam = object({
  /** Whether to split the seasonality by cycle. */
  detailed: boolean().default(false),
  /** Groups of your own, each with regular expressions for its columns. They come first. */
  groups: record(list(string()).or(string())).default({}),
  /** Whether to move each component's mean over the rows into `Intercept`. */
  center: boolean().default(false).alsoCalled("centerComponents"),
  /** A statistic of the training target to divide by. */
  denominator: oneOf("abs_y_mean", "y_std").orNull(),
});

/** How to break a prediction down. */
export type BreakdownOptions = InputOf<typeof settingsParam>;
export type BreakdownSettings = ValueOf<typeof settingsParam>;

const optionParam = boolean().or(settingsParam).default(false);

export function readComponentOption(option: unknown): BreakdownSettings | null {
  const choice = optionParam.parse(option, "components");
  if (typeof choice !== "boolean") return choice;
  return choice ? settingsParam.parse({}, "components") : null;
}

/** Centres and rescales what a forecaster gave, as the settings ask. */
export function finishComponents(
  parts: Frame | undefined,
  { center, denominator }: BreakdownSettings,
  training: Frame,
): Frame {
  if (!parts) {
    const reason = "This forecaster has no components. Ask for none, or use a linear model.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "components" });
  }
  const divisor = denominator === null ? 1 : statistic(denominator, training.targetValues());
  return (center ? centered(parts) : parts).mapNumbers((values) => values.map((x) => x / divisor));
}

function centered(parts: Frame): Frame {
  const others = parts.select(parts.names.filter((name) => name !== "Intercept"));
  const moved = others.names.reduce((sum, name) => sum + meanOf(others.numbers(name)), 0);
  const intercept = parts.has("Intercept")
    ? parts.numbers("Intercept")
    : new Float64Array(parts.length);
  const shifted = others.mapNumbers((values) => {
    const mean = meanOf(values);
    return values.map((value) => value - mean);
  });
  return parts.withOnly([["Intercept", intercept.map((x) => x + moved)], ...shifted.entries()]);
}

function statistic(name: "abs_y_mean" | "y_std", target: Float64Array): number {
  const mean = meanOf(target);
  const deviation = (): number => Math.sqrt(meanOf(target.map((value) => (value - mean) ** 2)));
  const value = name === "abs_y_mean" ? meanOf(target.map(Math.abs)) : deviation();
  if (value > 0) return value;
  const reason = `The training target's ${name} is 0, so nothing can be divided by it.`;
  throw new ForesailError("INVALID_PARAMETER", `${reason} Leave the denominator out.`);
}

function meanOf(values: Float64Array): number {
  const known = values.filter((value) => !Number.isNaN(value));
  return known.reduce((sum, value) => sum + value, 0) / known.length;
}
