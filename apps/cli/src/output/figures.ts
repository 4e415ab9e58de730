import { table } from "./text.js";

const SIGNIFICANT_DIGITS = 5;

/** Any summary for a person: a list of its single figures, then a table for each list of records. */
export function listFigures(summary: object): string[] {
  const entries = flatten(summary).filter(([, value]) => value !== null);
  const single = entries.filter(([, value]) => !isRecords(value));
  const tables = entries.flatMap(([name, records]) => {
    if (!isRecords(records)) return [];
    const rows = records.map((record) => Object.values(record).map(spell));
    return `${name}\n${table([Object.keys(records[0]), ...rows])}`;
  });
  const lines = single.map(([name, value]) => [name, spell(value)]);
  return [`The model\n${table(lines, [0, 1])}`, ...tables];
}

function flatten(group: object): [name: string, value: unknown][] {
  return Object.entries(group).flatMap(([name, value]): [string, unknown][] => {
    const isGroup = typeof value === "object" && value !== null && !Array.isArray(value);
    return isGroup ? flatten(value) : [[name, value]];
  });
}

function isRecords(value: unknown): value is object[] {
  return Array.isArray(value) && typeof value[0] === "object";
}

function spell(value: unknown): string {
  if (Array.isArray(value)) return value.map(spell).join(", ") || "none";
  return String(typeof value === "number" ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : value);
}
