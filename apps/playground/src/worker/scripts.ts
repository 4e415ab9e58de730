// TypeScript for Node that prints the forecast on the page, as CSV.
import type { Overrides, Source } from "../messages.js";
import { literal, Variable } from "./literal.js";
import { BACKTEST_PARAMS } from "./search.js";

interface TableRun {
  readonly source: Source;
  readonly config: object;
  readonly overrides: Overrides;
  /** The horizon of the search that chose the model, if one did. */
  readonly searchHorizon: number | null;
}

const WINNERS_STEPS = { input: new Variable("input"), estimator: new Variable("estimator") };

export function tableScript({ source, config, overrides, searchHorizon }: TableRun): string {
  const isSearched = searchHorizon !== null;
  const all = { ...(isSearched && WINNERS_STEPS), ...overrides };
  const stated = literal({ ...config, ...(Object.keys(all).length > 0 && { overrides: all }) });
  return joinLines([
    'import { readFileSync } from "node:fs";',
    ...(isSearched ? ['import { Auto } from "@foresail/auto";'] : []),
    'import { Frame } from "@foresail/core";',
    `import { ${isSearched ? "defaultPool, " : ""}parseConfig, runForecast } from "@foresail/forecast";`,
    'import { readTable, writeCsv } from "@foresail/io";',
    "",
    `const bytes = readFileSync(${literal(source.path)});`,
    `const { columns } = await readTable(bytes, ${literal(source.readOptions)});`,
    `const series = Frame.from(columns, ${literal(source.frameOptions)});`,
    "",
    ...(isSearched ? searchLines(searchHorizon) : []),
    `const config = parseConfig(${stated});`,
    "const { forecast } = await runForecast(series, config);",
    "process.stdout.write(writeCsv(forecast.toRows()));",
  ]);
}

function searchLines(horizon: number): string[] {
  const options = { pool: new Variable("pool"), horizon, backtestParams: BACKTEST_PARAMS };
  return [
    "const pool = defaultPool();",
    `const auto = new Auto(${literal(options)});`,
    "const { bestPipeline } = await auto.fit(series);",
    "const { input, estimator } = bestPipeline.getParams();",
    "",
  ];
}

export function savedModelScript(path: string, predictOptions: object): string {
  return joinLines([
    'import { readFileSync } from "node:fs";',
    'import { loadForecaster } from "@foresail/core";',
    'import { builtInEntries } from "@foresail/forecast";',
    'import { writeCsv } from "@foresail/io";',
    "",
    `const model = loadForecaster(readFileSync(${literal(path)}, "utf8"), builtInEntries);`,
    `const forecast = model.predict(${literal(predictOptions)});`,
    "process.stdout.write(writeCsv(forecast.toRows()));",
  ]);
}

function joinLines(lines: readonly string[]): string {
  return `${lines.join("\n")}\n`;
}
