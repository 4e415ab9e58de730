import { DAY, HOUR, MINUTE, SECOND } from "./civil.js";

/** The pandas aliases of units with a fixed length. The first of each is the one written. */
export const FIXED_UNITS: readonly (readonly [length: number, aliases: readonly string[]])[] = [
  [DAY, ["D", "d"]],
  [HOUR, ["H", "h"]],
  [MINUTE, ["min", "T"]],
  [SECOND, ["S", "s"]],
  [1, ["ms", "L"]],
];

/** The milliseconds in a duration such as `30D`, `H` or `15min`, or null if it is not one. */
export function parseDuration(text: string): number | null {
  const match = /^(\d+(?:\.\d+)?)? ?([a-z]+)$/i.exec(text);
  const unit = match && FIXED_UNITS.find(([, aliases]) => aliases.includes(match[2]));
  return unit ? Number(match[1] ?? 1) * unit[0] : null;
}
