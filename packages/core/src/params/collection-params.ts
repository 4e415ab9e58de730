import { isPlainObject } from "../plain-object.js";
import { quoteNames } from "../wording.js";
import { parseFields } from "./fields.js";
import { anyOf, type JsonSchema, objectSchema, schemaOfType } from "./json-schema.js";
import {
  type AnyParam,
  type Declaration,
  type Flatten,
  type InputOf,
  Param,
  type ParamInputs,
  type ParamValues,
  type ValueOf,
} from "./param.js";
import { oneOf } from "./scalar-params.js";
import { snakeCase } from "./spelling.js";

export function list<Item extends AnyParam>(
  item: Item,
): Param<readonly ValueOf<Item>[], readonly InputOf<Item>[]> {
  // Every clone passes its lists through here again, and a holiday calendar's are long.
  const checked = new WeakSet<readonly unknown[]>();
  return new Param({
    forms: [`a list (each ${item.expects})`],
    schema: () => ({ type: "array", items: schemaOfType(item.type) }),
    matches: Array.isArray,
    read(value, path) {
      const given = value as readonly unknown[];
      if (checked.has(given)) return given;
      const items = Object.freeze(Array.from(given, (x, i) => item.parse(x, `${path}[${i}]`)));
      checked.add(items);
      return items;
    },
  });
}

type Pair<Item> = readonly [Item, Item];

export function pair<Item extends AnyParam>(
  item: Item,
): Param<Pair<ValueOf<Item>>, Pair<InputOf<Item>>> {
  const items = list(item);
  return new Param({
    forms: [`a pair (each ${item.expects})`],
    schema: () => ({ ...schemaOfType(items.type), minItems: 2, maxItems: 2 }),
    matches: (value) => Array.isArray(value) && value.length === 2,
    read: (value, path) => items.parse(value, path) as Pair<ValueOf<Item>>,
  });
}

/** An object whose keys are the user's own names. They are kept exactly as written. */
export function record<Item extends AnyParam>(
  item: Item,
): Param<Readonly<Record<string, ValueOf<Item>>>, Readonly<Record<string, InputOf<Item>>>> {
  return new Param({
    forms: [`an object (each value ${item.expects})`],
    schema: () => ({ type: "object", additionalProperties: schemaOfType(item.type) }),
    matches: isPlainObject,
    read(value, path) {
      const entries = Object.entries(value as object).map(([key, entry]) => [
        key,
        item.parse(entry, `${path}[${JSON.stringify(key)}]`),
      ]);
      return Object.freeze(Object.fromEntries(entries));
    },
  });
}

/** An object with declared fields, whose keys may come in either spelling. */
export function object<Fields extends Declaration>(
  fields: Fields,
): Param<ParamValues<Fields>, ParamInputs<Fields>> {
  return new Param({
    forms: [`an object with the keys ${quoteNames(Object.keys(fields))}`],
    schema: () => objectSchema(fields),
    matches: isPlainObject,
    read: (value, path) => parseFields(fields, value as object, path),
  });
}

type Variants = Readonly<Record<string, Declaration>>;

type VariantValues<Tag extends string, V extends Variants> = {
  [Name in keyof V]: Flatten<{ readonly [Key in Tag]: Name } & ParamValues<V[Name]>>;
}[keyof V];

type VariantInputs<Tag extends string, V extends Variants, Usual> = {
  [Name in keyof V]: Flatten<
    (Name extends Usual ? { readonly [Key in Tag]?: Name } : { readonly [Key in Tag]: Name }) &
      ParamInputs<V[Name]>
  >;
}[keyof V];

/** An object whose field `tag` says which other fields it has. Without one it is `usual`. */
export function variants<Tag extends string, V extends Variants, Usual extends keyof V = never>(
  tag: Tag,
  fieldsByName: V,
  usual?: Usual,
): Param<VariantValues<Tag, V>, VariantInputs<Tag, V, Usual>> {
  const names = Object.keys(fieldsByName);
  const tagParam = usual === undefined ? oneOf(...names) : oneOf(...names).default(String(usual));
  const schemaOfVariant = (name: string): JsonSchema => {
    const ownTag = name === usual ? oneOf(name).default(name) : oneOf(name);
    return objectSchema({ [tag]: ownTag, ...fieldsByName[name] });
  };
  return new Param({
    forms: [`an object whose ${tag} is ${quoteNames(names, "or")}`],
    schema: () => anyOf(names.map(schemaOfVariant)),
    matches: isPlainObject,
    read(value, path) {
      const given = value as Record<string, unknown>;
      const name = tagParam.parse(given[tag] ?? given[snakeCase(tag)], `${path}.${tag}`);
      const fields = { [tag]: tagParam, ...fieldsByName[name] };
      return parseFields(fields, given, path) as VariantValues<Tag, V>;
    },
  });
}
