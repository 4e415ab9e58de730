import { ForesailError } from "@foresail/core";
import Papa from "papaparse";
import { Sheet } from "../sheet/sheet.js";

/** Splits text whose lines end in `\n` into cells. */
export function splitCsv(source: string, delimiter: string): Sheet {
  const text = withoutSpaceBeforeQuotes(source, delimiter);
  const sheet = new Sheet();
  let line = 1;
  let lineEnd = text.indexOf("\n");
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // The fast mode would hold a list of all lines, and is no faster.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) throw unclosedQuote(line);
      sheet.addRow(data, line);
      for (; lineEnd >= 0 && lineEnd < meta.cursor; line++) {
        lineEnd = text.indexOf("\n", lineEnd + 1);
      }
    },
  });
  return sheet;
}

/** Papa Parse sees a quoted cell only if the quote is its first character. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (delimiter === " " || !text.includes(' "')) return text;
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replaceAll(new RegExp(`(^|${escaped}) *((?:"[^"]*")+)`, "gm"), "$1$2");
}

function unclosedQuote(line: number): ForesailError {
  return new ForesailError(
    "INVALID_DATA",
    `A quote opens on line ${line} and does not close at the end of a cell. ` +
      'Close it, and write a quote inside a cell as "".',
  );
}
