import { InvalidArgumentError } from "commander";

export function parseWhole(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of at least 1.");
}

export function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of at least 0.");
}

export function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0, such as 30.");
}

export function parseNumber(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number, such as 0 or 2.5.");
}

export function parseShare(text: string): number {
  const share = Number(text);
  if (share > 0 && share < 1) return share;
  throw new InvalidArgumentError("Give a number between 0 and 1, such as 0.95.");
}

/** Quantiles' levels with commas between them. */
export function appendLevels(text: string, earlier: readonly number[] = []): number[] {
  const levels = text.split(",").map(Number);
  if (levels.every((level) => level > 0 && level < 1)) return [...earlier, ...levels];
  throw new InvalidArgumentError("Give numbers between 0 and 1 with commas, such as 0.1,0.5,0.9.");
}

/** A tab is hard to type in a shell. */
export function parseDelimiter(text: string): string {
  return text === "tab" || text === "\\t" ? "\t" : text;
}

export function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Names with commas between them. A comma inside a name is written `\,`. */
export function appendNames(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(/(?<!\\),/).map((name) => name.trim().replaceAll("\\,", ","));
  return [...earlier, ...names.filter((name) => name !== "")];
}

export function addLimit(text: string, earlier: object = {}): object {
  const [, name, amount] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Give NAME=NUMBER, such as rows=2e7.");
  return { ...earlier, [name]: parseNumber(amount) };
}
