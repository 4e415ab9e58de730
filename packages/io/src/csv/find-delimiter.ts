import Papa from "papaparse";
import { isValue, kindOf } from "../cells/cell-kind.js";

/** The comma comes last, and so loses a tie: it is the likeliest to occur inside a cell. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 32_768;
const SAMPLE_ROWS = 100;

/**
 * The delimiter that leaves the most characters in numbers and dates, or else splits the most lines.
 * Papa Parse's own guess counts cells, and so is misled by titles and decimal commas.
 */
export function findDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS).replaceAll("\r", "");
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  if (present.length <= 1) return present[0] ?? ",";
  const scores = present.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: "\n" });
    const rows = data.filter((row) => row.length > 1).slice(-SAMPLE_ROWS);
    const values = rows.flat().filter((cell) => isValue(kindOf(cell.trim())));
    return { delimiter, characters: values.join("").length, rows: rows.length };
  });
  scores.sort((a, b) => b.characters - a.characters || b.rows - a.rows);
  return scores[0].delimiter;
}
