import type { AnyModel } from "@foresail/auto";
import { type AnyParam, ForesailError, floatRange, intRange } from "@foresail/core";
import { parseData } from "../config-file.js";

const RANGE = /^([-+\d.e]+?)\.\.([-+\d.e]+)(?::(log|[\d.e-]+))?$/i;

/** The values of each `--range ADDRESS=VALUES`: `LOW..HIGH`, with `:log` or `:STEP`, or a list. */
export async function parseRanges(
  settings: readonly string[],
  model: AnyModel,
): Promise<Record<string, unknown>> {
  const entries = settings.map(async (setting) => {
    const [, address, text] = /^\s*([^=\s]+)\s*=\s*(.+?)\s*$/s.exec(setting) ?? [];
    if (address !== undefined) return [address, await parseValues(text, address, model)];
    const reason = `--range takes ADDRESS=VALUES, as in estimator__window=2..30, but got "${setting}".`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  });
  return Object.fromEntries(await Promise.all(entries));
}

async function parseValues(text: string, address: string, model: AnyModel): Promise<unknown> {
  const match = RANGE.exec(text);
  if (!match) return parseData(text, `--range ${address}`);
  const [low, high] = [Number(match[1]), Number(match[2])];
  const spacing: string | undefined = match[3]?.toLowerCase();
  const log = spacing === "log";
  const step = log || spacing === undefined ? undefined : Number(spacing);
  const range = takesFractions(model.paramAt(address).param, low, high) ? floatRange : intRange;
  return range(low, high, { log, step });
}

function takesFractions(param: AnyParam, low: number, high: number): boolean {
  try {
    param.parse(low + Math.min(high - low, 1) / 2, "The middle of the range");
    return true;
  } catch {
    return !Number.isInteger(low) || !Number.isInteger(high);
  }
}
