import { type AnyParam, ForesailError } from "@foresail/core";
import { NumberRange } from "@foresail/core/internal";

/**
 * The values that a grid's entry stands for, in their stored form. There are several `params` when
 * the grid tries several steps that each declare this one; every value must suit them all.
 */
export function readChoices(
  given: unknown,
  params: readonly AnyParam[],
  path: string,
): readonly unknown[] | NumberRange {
  if (given instanceof NumberRange) {
    for (const param of params) checkRange(given, param, path);
    return given;
  }
  const read = (value: unknown, where: string): unknown => {
    const stored = params.map((param) => param.parse(value, where));
    // Different declarations may fill in different defaults, so each must read the value itself.
    return stored.length === 1 ? stored[0] : value;
  };
  if (!Array.isArray(given) || !areAlternatives(given, params)) return [read(given, path)];
  return Array.from(given, (value, index) => read(value, `${path}[${index}]`));
}

function areAlternatives(list: readonly unknown[], params: readonly AnyParam[]): boolean {
  const isValid = (value: unknown): boolean => params.every((param) => accepts(param, value));
  if (list.length === 0) return false;
  if (list.every(isValid)) return true;
  if (isValid(list)) return false;
  // Both readings are wrong. Take the one that was more likely meant, so its error is the one shown.
  const hasOuterForm = (value: unknown): boolean => params.every(({ type }) => type.matches(value));
  return !hasOuterForm(list) || list.some(hasOuterForm);
}

function checkRange(range: NumberRange, param: AnyParam, path: string): void {
  const { low, high, integer, step, size } = range;
  param.parse(low, `The low end of ${path}`);
  param.parse(high, `The high end of ${path}`);
  const inside =
    step === null ? low + Math.min(high - low, 1) / 2 : range.at(Math.min(1, size - 1));
  if (integer || accepts(param, inside)) return;
  const reason = `${path} must be ${param.expects}, which a floatRange is not. Use intRange.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

function accepts(param: AnyParam, value: unknown): boolean {
  try {
    param.parse(value, "value");
    return true;
  } catch (error) {
    if (error instanceof ForesailError) return false;
    throw error;
  }
}
