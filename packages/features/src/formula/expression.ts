/** The arithmetic inside a factor, as plain data. */
export type Expression =
  | { readonly kind: "column"; readonly name: string }
  | { readonly kind: "number"; readonly value: number }
  /** Whether a column of categories holds a level. */
  | { readonly kind: "isLevel"; readonly name: string; readonly level: string }
  | { readonly kind: "operation"; readonly name: Operation; readonly operands: Expression[] };

const COMPARISONS = {
  "<": (a: number, b: number) => Number(a < b),
  "<=": (a: number, b: number) => Number(a <= b),
  ">": (a: number, b: number) => Number(a > b),
  ">=": (a: number, b: number) => Number(a >= b),
  "==": (a: number, b: number) => Number(a === b),
  "!=": (a: number, b: number) => Number(a !== b),
};

/** The functions that a term may call, by NumPy's names. */
const FUNCTIONS = {
  abs: Math.abs,
  cos: Math.cos,
  exp: Math.exp,
  log: Math.log,
  log1p: Math.log1p,
  log2: Math.log2,
  log10: Math.log10,
  maximum: Math.max,
  minimum: Math.min,
  power: Math.pow,
  sin: Math.sin,
  sqrt: Math.sqrt,
};

/** The `length` of each is its number of operands. */
export const OPERATIONS = {
  ...COMPARISONS,
  ...FUNCTIONS,
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
};

export type Operation = keyof typeof OPERATIONS;

export const COMPARISON_NAMES = Object.keys(COMPARISONS) as readonly Operation[];
export const FUNCTION_NAMES = Object.keys(FUNCTIONS) as readonly Operation[];

/** Whether the result is True or False, which makes it a category. */
export function isCondition(expression: Expression): boolean {
  if (expression.kind === "operation") return COMPARISON_NAMES.includes(expression.name);
  return expression.kind === "isLevel";
}

export function columnsRead(expression: Expression): string[] {
  if (expression.kind === "operation") return expression.operands.flatMap(columnsRead);
  return expression.kind === "number" ? [] : [expression.name];
}
