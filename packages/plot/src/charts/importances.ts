import { isObject, need } from "../checks.js";
import { drawBars } from "../draw/bars.js";
import { BLUE } from "../draw/palette.js";
import { type ChartOptions, Sheet } from "../draw/sheet.js";
import { percent } from "../numbers.js";

export interface ZooVariables {
  readonly variables: readonly { readonly name: string; readonly importance: number }[];
}

interface ZooTerms {
  readonly terms: readonly { readonly term: string; readonly importance: number }[];
}

/** How much each column matters to a zoo, or each term to one of its models, as SVG. */
export function plotImportances(
  summary: ZooVariables | ZooTerms,
  options: ChartOptions = {},
): string {
  const isSummary = isObject(summary) && ("variables" in summary || "terms" in summary);
  need(isSummary, "plotImportances", "zoo.summary(), or one of its models");
  const entries =
    "variables" in summary
      ? summary.variables
      : summary.terms.map(({ term, importance }) => ({ name: term, importance }));
  const bars = entries
    .map(({ name, importance }) => ({ name, value: importance / 100, color: BLUE }))
    .sort((a, b) => b.value - a.value);
  const sheet = new Sheet("plotImportances", "Share of the variance explained", options);
  return drawBars(sheet, bars, (share) => percent(share, 1)).toSvg();
}
