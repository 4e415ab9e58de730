import { ForesailError } from "@foresail/core";
import { exceedsLimit, limitError, messageOf } from "@foresail/core/internal";

/** Strings come first in each pattern, so that nothing inside one is taken for syntax. */
const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
const STRING_OR_BRACKET = new RegExp(String.raw`${STRING}|[[\]{}]`, "g");
const STRING_OR_LIBERTY = new RegExp(String.raw`${STRING}|NaN|Infinity|,(?=\s*[\]}])`, "g");
/** What stands in strict JSON for the numbers of Python, and for a comma after the last item. */
const STRICT_FORMS = new Map([
  ["NaN", "null"],
  ["Infinity", "1e999"],
  [",", ""],
]);
/** No string can span lines, so these are never part of one. */
const COMMENT_OR_FENCE = /(?<![^\r\n])[ \t\ufeff]*(?:\/\/|#|```)[^\r\n]*/g;

/** Empties the lines that are comments or Markdown fences. Every line keeps its number. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_FENCE, "").replace(/^\ufeff+/, "");
}

/** Also takes NaN, Infinity and trailing commas. `line` is that of a JSON Lines file. */
export function parseJson(source: string, line?: number): unknown {
  const subject = line === undefined ? "The file" : `Line ${line}`;
  let text = source;
  try {
    checkNesting(text, subject);
    if (/NaN|Infinity|,\s*[\]}]/.test(text)) {
      text = text.replace(STRING_OR_LIBERTY, (token) => STRICT_FORMS.get(token) ?? token);
    }
    return JSON.parse(text);
  } catch (cause) {
    if (cause instanceof ForesailError) throw cause;
    const finding = describeFault(messageOf(cause), text, line === undefined);
    const reason = `${subject} is not valid JSON: ${finding}. Correct it, or save the table again.`;
    throw new ForesailError("INVALID_DATA", reason, { cause });
  }
}

function checkNesting(text: string, subject: string): void {
  let depth = 0;
  STRING_OR_BRACKET.lastIndex = 0;
  for (let match = STRING_OR_BRACKET.exec(text); match; match = STRING_OR_BRACKET.exec(text)) {
    const [token] = match;
    if (token === "]" || token === "}") depth--;
    if (token === "[" || token === "{") depth++;
    if (exceedsLimit("nesting", depth)) {
      throw limitError("nesting", `${subject} nests ${depth} deep`, "Save a flat table.");
    }
  }
}

/** Where the engine gives an offset, a line is of more use. Otherwise it quotes the text. */
function describeFault(message: string, text: string, hasLines: boolean): string {
  const match = /(?: in JSON)? at position (\d+).*/.exec(message);
  if (!match) return message.replace(/ is not valid JSON$/, "").replaceAll(/\s+/g, " ");
  const line = text.slice(0, Number(match[1])).split(/\r\n?|\n/).length;
  return message.slice(0, match.index) + (hasLines ? ` on line ${line}` : "");
}
