// What other programs, and accidents, do to a saved document.
import fc from "fast-check";

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Container = Record<string, Json>;

/** 64-bit FNV-1a, straight from its definition. */
export function fnv1a(text: string): string {
  let digest = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) {
    digest = BigInt.asUintN(64, (digest ^ BigInt(byte)) * 0x100000001b3n);
  }
  return digest.toString(16).padStart(16, "0");
}

/** A JSON text whose keys are in the order that `arrange` gives. */
export function withKeys(json: Json, arrange: (keys: string[]) => string[]): string {
  if (json === null || typeof json !== "object") return JSON.stringify(json);
  if (Array.isArray(json)) return `[${json.map((item) => withKeys(item, arrange))}]`;
  const keys = arrange(Object.keys(json));
  return `{${keys.map((key) => `${JSON.stringify(key)}:${withKeys(json[key], arrange)}`)}}`;
}

/** The document with its checksum worked out anew, as docs/saved-models.md defines it. */
export function resealed(text: string): string {
  const { checksum: _, ...content } = JSON.parse(text);
  return JSON.stringify({ ...content, checksum: fnv1a(withKeys(content, (keys) => keys.sort())) });
}

const NAMES = ["$", "__proto__", "constructor", "prototype", "toString", "length", "state"];
const TAGS = ["undefined", "number", "float64", "int32", "function", "range", "frame", "step"];

const replacement = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(...NAMES, ...TAGS, -1, 0.5, 1e300, null, undefined),
  fc.record({ $: fc.constantFrom(...TAGS, "shared"), index: fc.constantFrom(0, -1, ...NAMES) }),
);

/** The document with a stretch of its text replaced. */
function withSplicedText(text: string): fc.Arbitrary<string> {
  return fc
    .tuple(fc.nat(text.length), fc.nat(20), fc.string({ maxLength: 3 }))
    .map(([at, length, added]) => text.slice(0, at) + added + text.slice(at + length));
}

/** The document, still JSON, with one value replaced, removed or added. */
function withChangedValue(text: string): fc.Arbitrary<string> {
  const count = placesIn(JSON.parse(text)).length;
  const newKey = fc.option(fc.constantFrom(...NAMES), { freq: 2 });
  return fc.tuple(fc.noBias(fc.nat(count - 1)), newKey, replacement).map(([at, added, value]) => {
    const document = JSON.parse(text);
    const [container, key] = placesIn(document)[at];
    const name = added === null || Array.isArray(container) ? key : added;
    Object.defineProperty(container, name, { value, enumerable: true });
    return JSON.stringify(document);
  });
}

function placesIn(json: Json): [Container, string][] {
  if (json === null || typeof json !== "object") return [];
  return Object.entries(json).flatMap(([key, member]): [Container, string][] => [
    [json as Container, key],
    ...placesIn(member),
  ]);
}

/** Damaged forms of a document, of which half have a checksum that hides the damage. */
export function mangled(text: string): fc.Arbitrary<string> {
  const changed = withChangedValue(text);
  return fc.oneof(fc.oneof(withSplicedText(text), changed), changed.map(resealed));
}
