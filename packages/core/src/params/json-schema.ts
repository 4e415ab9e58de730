import type { AnyParam, Declaration, ParamType } from "./param.js";
import { snakeCase } from "./spelling.js";

/** A JSON Schema, of draft 7. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** A type that says nothing of its JSON form allows anything. */
export function schemaOfType(type: ParamType<unknown>): JsonSchema {
  return type.schema?.() ?? {};
}

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((each) => (each.anyOf as JsonSchema[] | undefined) ?? [each]);
  const choices = flat.flatMap((each) => (each.enum as unknown[] | undefined) ?? []);
  const others = flat.filter((each) => each.enum === undefined);
  const merged = choices.length > 0 ? [...others, { enum: [...new Set(choices)] }] : others;
  if (merged.length === 0) return { enum: [] };
  return merged.length === 1 ? merged[0] : { anyOf: merged };
}

/** Every key under which a declared field is understood. */
export function spellingsOf(name: string, { settings }: AnyParam): string[] {
  const names = settings.otherName === undefined ? [name] : [name, settings.otherName];
  return [...new Set(names.flatMap((each) => [each, snakeCase(each)]))];
}

export function objectSchema(fields: Declaration): JsonSchema {
  const entries = Object.entries(fields);
  const properties = entries.flatMap(([name, param]) => {
    const schema = schemaOfType(param.type);
    return spellingsOf(name, param).map((key) => [key, schema]);
  });
  const demands = entries
    .filter(([, param]) => !param.settings.createDefault)
    .map(([name, param]) => anyOf(spellingsOf(name, param).map((key) => ({ required: [key] }))));
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
    ...(demands.length > 0 ? { allOf: demands } : {}),
  };
}
