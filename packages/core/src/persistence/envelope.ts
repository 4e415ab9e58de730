import { ForesailError, messageOf } from "../errors.js";
import { quote } from "../wording.js";
import { damaged } from "./damaged.js";
import { digest } from "./digest.js";
import { canonicalText, isObject, type Json, type JsonObject } from "./json.js";
import { checkNesting } from "./nesting.js";
import { restoreLists, shareLists } from "./sharing.js";

const FORMAT = "foresail";
/** docs/saved-models.md says when to raise this, and how older documents must then be read. */
const VERSION = 1;

/** The text of the document that holds an encoded model. */
export function seal(model: Json): string {
  const header = { format: FORMAT, version: VERSION };
  const body = shareLists(model);
  const text = JSON.stringify({ ...header, checksum: checksumOf({ ...header, ...body }), ...body });
  // Better to hear of it now than when the model is needed.
  checkNesting(text);
  return text;
}

/** The encoded model in a document, once that is known to be whole and of a known version. */
export function unseal(text: string): Json {
  checkNesting(text);
  const document = parse(text);
  if (!isObject(document) || document.format !== FORMAT) {
    throw damaged(`its "format" is not "${FORMAT}"`);
  }
  checkVersion(document.version);
  const { checksum, ...content } = document;
  if (checksum !== checksumOf(content)) {
    throw damaged("it does not match its checksum, so it was edited or damaged after it was saved");
  }
  return restoreLists({ model: content.model, shared: content.shared as Json[] });
}

function parse(text: string): Json {
  // This drops a byte-order mark too.
  const trimmed = text.trim();
  if (trimmed === "") throw damaged("it is empty");
  try {
    return JSON.parse(trimmed);
  } catch (error) {
    throw damaged(`it is cut short, or is not JSON (${messageOf(error)})`, error);
  }
}

function checkVersion(version: Json): void {
  if (version === VERSION) return;
  const isNewer = typeof version === "number" && Number.isInteger(version) && version > VERSION;
  if (!isNewer) throw damaged(`its "version" is ${quote(version)}`);
  throw new ForesailError(
    "INVALID_DOCUMENT",
    `The model has format version ${version}, and this Foresail reads up to version ${VERSION}. ` +
      "Upgrade Foresail to open it.",
  );
}

function checksumOf(content: JsonObject): string {
  return digest(canonicalText(content));
}
