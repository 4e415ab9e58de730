import { ForesailError } from "@foresail/core";
import type { Inference } from "@foresail/regression/internal";
import type { ModelSummary, SummaryTerm } from "./summary.js";

type Figure = number | null | undefined;
type Column = readonly [heading: string, cellOf: (term: SummaryTerm) => string];

const UNDEFINED = "-";
const SIGNIFICANCE = [
  [0.001, "***"],
  [0.01, "**"],
  [0.05, "*"],
  [0.1, "."],
] as const;
const LEGEND = "Signif. codes: 0 '***' 0.001 '**' 0.01 '*' 0.05 '.' 0.1 ' ' 1";

/** A summary as text for a terminal, under the column headings that Greykite uses. */
export function formatSummary(summary: ModelSummary): string {
  if (typeof summary?.columnCount !== "number") {
    const reason =
      "formatSummary takes the summary of a regression, such as Silverkite's. Print any other as JSON.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const { min, q1, median, q3, max } = summary.residuals;
  const quartiles = [["Min", "1Q", "Median", "3Q", "Max"], [min, q1, median, q3, max].map(figure)];
  const columns = [["Pred_col", ({ name }) => name] satisfies Column, ...columnsOf(summary)];
  const headings = columns.map(([heading]) => heading);
  const cells = summary.terms.map((term) => columns.map(([, cellOf]) => cellOf(term)));
  const paragraphs = [
    overview(summary),
    ["Residuals:", ...aligned(quartiles)],
    [...aligned([headings, ...cells]), ...(summary.inference ? [LEGEND] : [])],
    goodnessOfFit(summary),
    summary.warnings.map(({ message }) => `Warning: ${message}`),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function overview(summary: ModelSummary): string[] {
  const { rowCount, columnCount, nonzeroCount, method, alpha, l1Ratio } = summary;
  const nonzero = nonzeroCount === null ? "" : `, non-zero coefficients: ${nonzeroCount}`;
  const penalty = alpha === null ? "" : `, alpha: ${figure(alpha)}, l1_ratio: ${figure(l1Ratio)}`;
  return [`Rows: ${rowCount}, columns: ${columnCount}${nonzero}`, `Method: ${method}${penalty}`];
}

function columnsOf({ terms, nonzeroCount, inference }: ModelSummary): Column[] {
  if (nonzeroCount !== null) {
    return [["Estimate", (term) => figure(term.estimate)], ...testColumns(inference)];
  }
  if (terms.every(({ importance }) => importance === undefined)) return [];
  return [
    ["Feature importance", (term) => figure(term.importance)],
    ["Importance rank", (term) => String(term.importanceRank)],
  ];
}

function testColumns(inference: Inference | null): Column[] {
  const error: Column = ["Std. Err", (term) => figure(term.standardError)];
  const verdict = (heading: string): Column[] => [
    [heading, ({ pValue }) => (inference === "bootstrap" ? share(pValue) : probability(pValue))],
    ["sig. code", significanceCode],
    [
      "95%CI",
      ({ confidenceInterval: ends }) => (ends ? `(${ends.map(figure).join(", ")})` : UNDEFINED),
    ],
  ];
  switch (inference) {
    case null:
      return [];
    case "bootstrap":
      return [error, ...verdict("Pr(>)_boot")];
    case "splits":
      return [...verdict("Pr(>)_split"), ["Prob_nonzero", (term) => figure(term.probNonzero)]];
    default: {
      const statistic: Column = [`${inference} value`, (term) => figure(term.statistic)];
      return [error, statistic, ...verdict(`Pr(>|${inference}|)`)];
    }
  }
}

function goodnessOfFit(summary: ModelSummary): string[] {
  const { df, rowCount, fStatistic, fPValue, aic, bic } = summary;
  const rSquared = `R-squared: ${figure(summary.rSquared)}`;
  if (df === null) return [rSquared];
  const freedom = `${figure(df - 1)} and ${figure(rowCount - df)} DF`;
  return [
    `${rSquared}, adjusted R-squared: ${figure(summary.adjustedRSquared)}`,
    `F-statistic: ${figure(fStatistic)} on ${freedom}, p-value: ${probability(fPValue)}`,
    `AIC: ${aic?.toFixed(1) ?? UNDEFINED}, BIC: ${bic?.toFixed(1) ?? UNDEFINED}`,
  ];
}

function significanceCode({ pValue }: SummaryTerm): string {
  return SIGNIFICANCE.find(([limit]) => (pValue ?? 1) < limit)?.[1] ?? "";
}

/** Four significant digits, but all those of the whole part. */
function figure(value: Figure): string {
  if (value === null || value === undefined) return UNDEFINED;
  const size = Math.abs(value);
  if (size > 0 && (size < 1e-4 || size >= 1e9)) return value.toExponential(2);
  return size >= 1000 ? value.toFixed(0) : String(Number(value.toPrecision(4)));
}

function probability(value: Figure): string {
  if (typeof value !== "number" || value >= 0.001) return share(value);
  return value < 2e-16 ? "<2e-16" : value.toExponential(1);
}

function share(value: Figure): string {
  return value?.toFixed(3) ?? UNDEFINED;
}

/** The first column to the left, and the others to the right. */
function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const pad = (cell: string, j: number): string =>
    j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
