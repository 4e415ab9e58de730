import { BOOLEAN_LEVELS } from "@foresail/core/internal";
import { INTERCEPT } from "./block.js";
import { columnsRead } from "./expression.js";
import { IDENTIFIER, writeLiteral } from "./literals.js";
import { parseFormula } from "./parse-formula.js";

const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER.source}$`, "u");

/** The term for a column, whatever its name holds: `price`, or `Q('unit price')`. */
export function columnTerm(name: string): string {
  const isReserved = name === INTERCEPT || BOOLEAN_LEVELS.includes(name);
  return WHOLE_IDENTIFIER.test(name) && !isReserved ? name : `Q(${writeLiteral(name)})`;
}

/** The term for a column with fixed levels: `C(Q('name'), levels=['a', 'b'])`. */
export function categoryTerm(name: string, levels: readonly string[]): string {
  return `C(Q(${writeLiteral(name)}), levels=[${levels.map(writeLiteral).join(", ")}])`;
}

/** The input columns that a term reads, each once, in order. */
export function columnsOfTerm(term: string): string[] {
  const { factors } = parseFormula([term]);
  return [...new Set(factors.flatMap(({ expression }) => columnsRead(expression)))];
}
