export type Json = Scalar | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };
type Scalar = null | boolean | number | string;

/** The key that names an object's kind or, for a plain object, lists its keys in order. */
export const TAG = "$";

/** The key under which a user's key is stored: `$` becomes `$$`, and `$$` becomes `$$$`. */
export function storedKey(key: string): string {
  return /^\$+$/.test(key) ? TAG + key : key;
}

export function isScalar(json: Json): json is Scalar {
  return json === null || typeof json !== "object";
}

export function isObject(json: Json): json is JsonObject {
  return !isScalar(json) && !Array.isArray(json);
}

/** A copy of a list or an object with each member changed. */
export function mapMembers(json: Json, change: (member: Json) => Json): Json {
  if (isScalar(json)) return json;
  if (Array.isArray(json)) return json.map((item) => change(item));
  const entries = Object.entries(json);
  for (const entry of entries) entry[1] = change(entry[1]);
  return Object.fromEntries(entries);
}

/** The one text of a JSON value, with sorted keys and no spaces, as in RFC 8785. */
export function canonicalText(json: Json): string {
  if (isObject(json)) {
    const members: string[] = [];
    for (const key of Object.keys(json).sort()) {
      members.push(`${JSON.stringify(key)}:${canonicalText(json[key])}`);
    }
    return `{${members.join(",")}}`;
  }
  if (isScalar(json) || json.every(isScalar)) return JSON.stringify(json);
  return `[${json.map(canonicalText).join(",")}]`;
}
