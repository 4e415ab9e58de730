import { type BreakdownSettings, ForesailError } from "@foresail/core";
import { messageOf, quote } from "@foresail/core/internal";

/** Finds the first of the user's groups that has a pattern for a column. */
export function groupFinder(
  groups: BreakdownSettings["groups"],
): (column: string) => string | undefined {
  const compiled = Object.entries(groups).flatMap(([name, patterns]) =>
    [patterns].flat().map((pattern) => ({ name, expression: compile(pattern, name) })),
  );
  return (column) => compiled.find(({ expression }) => expression.test(column))?.name;
}

function compile(pattern: string, group: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `The pattern ${quote(pattern)} of the group ${quote(group)} cannot be read ` +
        `(${messageOf(error)}). Put a backslash before a bracket or other sign to match it.`,
      { option: "components", cause: error },
    );
  }
}
