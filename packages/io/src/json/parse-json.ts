import { ForesailError } from "@foresail/core";
import { exceedsLimit, limitError, messageOf } from "@foresail/core/internal";

/** Strings come first in each pattern, so that nothing inside one is taken for syntax. */
const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
const STRING_OR_BRACKET = new RegExp(String.raw`${STRING}|[[\]{}]`, "g");
const STRING_OR_PYTHON_NUMBER = new RegExp(`${STRING}|NaN|Infinity`, "g");
const PYTHON_NUMBERS = new Map([
  ["NaN", "null"],
  ["Infinity", "1e999"],
]);

/** Parses JSON, with NaN and Infinity as Python writes them. `line` is that of a JSON Lines file. */
export function parseJson(source: string, line?: number): unknown {
  const subject = line === undefined ? "The file" : `Line ${line}`;
  let text = source;
  try {
    checkNesting(text, subject);
    if (/NaN|Infinity/.test(text)) {
      text = text.replace(STRING_OR_PYTHON_NUMBER, (token) => PYTHON_NUMBERS.get(token) ?? token);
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
