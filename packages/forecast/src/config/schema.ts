import { type JsonSchema, schemaOfType } from "@foresail/core/internal";
import { configParam } from "./config.js";

/** A part that is written in fewer characters than this is not worth a reference. */
const SHORTEST_SHARED = 60;

/** The JSON Schema of a config file, from the same declarations that check it. */
export function configSchema(): JsonSchema {
  const definitions = new Map<string, { name: string; schema: JsonSchema }>();

  // Both spellings and every override repeat the same parts, so each is written once.
  const share = (schema: JsonSchema, key: string): JsonSchema => {
    const shared = withParts(schema, key, share);
    const text = JSON.stringify(shared);
    if (text.length < SHORTEST_SHARED) return shared;
    const name = `${key.replaceAll(/^.*__|\W/g, "")}-${definitions.size}`;
    const definition = definitions.get(text) ?? { name, schema: shared };
    definitions.set(text, definition);
    return { $ref: `#/definitions/${definition.name}` };
  };

  const root = withParts(schemaOfType(configParam.type), "config", share);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Foresail forecast config",
    ...root,
    definitions: Object.fromEntries(
      [...definitions.values()].map((each) => [each.name, each.schema]),
    ),
  };
}

/** Replaces each schema that stands directly inside another. */
function withParts(
  schema: JsonSchema,
  key: string,
  change: (part: JsonSchema, key: string) => JsonSchema,
): JsonSchema {
  const { properties, items, anyOf } = schema as {
    properties?: Record<string, JsonSchema>;
    items?: JsonSchema;
    anyOf?: JsonSchema[];
  };
  const changed = Object.entries(properties ?? {}).map(([name, part]) => [
    name,
    change(part, name),
  ]);
  return {
    ...schema,
    properties: properties && Object.fromEntries(changed),
    items: items && change(items, key),
    anyOf: anyOf?.map((part) => change(part, key)),
  };
}
