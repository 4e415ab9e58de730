import { exceedsLimit, isPlainObject, limitError } from "@foresail/core/internal";

/**
 * Refuses a config that is too deep or too large to check. Parts that several places share, as the
 * aliases of YAML do, count each time, and so a cycle is too deep.
 */
export function checkConfigSize(config: unknown): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    count += 1;
    if (exceedsLimit("configValues", count)) {
      const finding = `The config holds at least ${count} values, with its aliases written out`;
      throw limitError("configValues", finding, "Make it smaller.");
    }
    if (!Array.isArray(value) && !isPlainObject(value)) return;
    if (exceedsLimit("nesting", depth)) {
      throw limitError("nesting", `The config nests at least ${depth} deep`, "Make it flatter.");
    }
    for (const inner of Object.values(value)) visit(inner, depth + 1);
  };
  visit(config, 1);
}
