import { param } from "@foresail/core";

/** How a CSV file is written. Whatever is left out is found from the file. */
export interface CsvOptions {
  /** A WHATWG label such as `windows-1251`, for bytes with no byte-order mark. */
  readonly encoding?: string;
  /** The one character between cells. */
  readonly delimiter?: string;
  /** The decimal mark. The other of the two may then separate thousands. */
  readonly decimal?: "." | ",";
  /** Whether `01/02/2024` starts with the day or with the month. */
  readonly dateOrder?: "dmy" | "mdy";
  /** A strftime pattern, such as `%d.%m.%Y`, for dates in a form that is not found by itself. */
  readonly dateFormat?: string;
  /** Whether a word in a column of numbers is an error, which is the default, or a missing value. */
  readonly stray?: "error" | "missing";
  /**
   * The columns that are needed as numbers: a stray word in any other makes it text, with a warning.
   * The default is `y`, or the only column of numbers.
   */
  readonly numbers?: readonly string[];
  /** The columns of names, such as of series, in which `007` and `NA` are kept as they are written. */
  readonly labels?: readonly string[];
}

export const CSV_OPTIONS = {
  encoding: param.string().orNull(),
  delimiter: param
    .string()
    .check("be one character, and no quote or line end", (text) => /^[^"\r\n\ufeff]$/.test(text))
    .orNull(),
  decimal: param.oneOf(".", ",").orNull(),
  dateOrder: param.oneOf("dmy", "mdy").orNull(),
  dateFormat: param.string().orNull(),
  stray: param.oneOf("error", "missing").orNull(),
  numbers: param.list(param.string()).orNull(),
  labels: param.list(param.string()).orNull(),
};
