import { exceedsLimit, limitError } from "../limits.js";
import { quote } from "../wording.js";
import { damaged } from "./damaged.js";
import { isObject, isScalar, type Json, mapMembers, TAG } from "./json.js";

/** The characters of the shortest list that is worth a reference. */
const SHORTEST_SHARED = 100;
const BYTES_PER_VALUE = 8;

interface Shared {
  /** The model, with `{ "$": "shared", "index": n }` in place of each repeated list. */
  readonly model: Json;
  readonly shared: Json[];
}

/** Moves each long list of scalars that occurs more than once into a table. */
export function shareLists(model: Json): Shared {
  const repeated = repeatedLists(model);
  const indexes = new Map(repeated.flatMap((copies, index) => copies.map((list) => [list, index])));
  const replace = (json: Json): Json => {
    const index = indexes.get(json);
    return index === undefined ? mapMembers(json, replace) : { [TAG]: "shared", index };
  };
  return { model: replace(model), shared: repeated.map(([first]) => first) };
}

/** The inverse of `shareLists`. It copies no shared list, so it can refuse before any are made. */
export function restoreLists({ model, shared }: Shared): Json {
  if (!Array.isArray(shared) || !shared.every(isFlatList)) {
    throw damaged('its "shared" is not a list of flat lists');
  }
  let bytes = 0;
  const restore = (json: Json): Json => {
    if (!isObject(json) || json[TAG] !== "shared") return mapMembers(json, restore);
    const list = typeof json.index === "number" ? shared[json.index] : undefined;
    if (!list) throw damaged(`it has no shared list ${quote(json.index)}`);
    bytes += list.length * BYTES_PER_VALUE;
    return list;
  };
  const restored = restore(model);
  if (!exceedsLimit("unpackedBytes", bytes)) return restored;
  const finding = `The model's shared lists unpack to ${bytes} bytes`;
  throw limitError("unpackedBytes", finding, "Fit it to fewer rows.");
}

/** Groups of equal lists, in the order in which they first appear. */
function repeatedLists(model: Json): Json[][] {
  const byText = new Map<string, Json[]>();
  const visit = (json: Json): void => {
    if (isFlatList(json)) {
      const text = JSON.stringify(json);
      if (text.length < SHORTEST_SHARED) return;
      if (!byText.has(text)) byText.set(text, []);
      byText.get(text)?.push(json);
    } else if (!isScalar(json)) {
      for (const member of Object.values(json)) visit(member);
    }
  };
  visit(model);
  return [...byText.values()].filter((copies) => copies.length > 1);
}

function isFlatList(json: Json): json is Json[] {
  return Array.isArray(json) && json.every(isScalar);
}
