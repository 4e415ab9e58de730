const WIDEST_ON_ONE_LINE = 60;

/** Stands, inside a literal, for a variable of the script. */
export class Variable {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** Plain data as TypeScript. Every text is quoted, so no name from a file can become code. */
export function literal(value: unknown): string {
  if (value instanceof Variable) return value.name;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);

  const fields = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => field(key, literal(each)));
  if (fields.length === 0) return "{}";
  const oneLine = `{ ${fields.join(", ")} }`;
  if (oneLine.length <= WIDEST_ON_ONE_LINE) return oneLine;
  const lines = fields.map((each) => `  ${each.replaceAll("\n", "\n  ")},\n`);
  return `{\n${lines.join("")}}`;
}

function field(key: string, code: string): string {
  if (!/^[a-z]\w*$/i.test(key)) return `[${JSON.stringify(key)}]: ${code}`;
  return key === code ? key : `${key}: ${code}`;
}
