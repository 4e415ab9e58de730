import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { uniformDraws } from "./random.js";
import { generateSeries, type Pace, type Series } from "./series.js";

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** Writes generated input into a folder. Each method returns its file's path. */
export class Files {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  series(pace: Pace, rows: number): string {
    const lines = linesOf(generateSeries(pace, rows));
    return this.#write(`${pace}-${rows}.csv`, ["ts,y", ...lines].join("\n"));
  }

  /** Daily series, told apart by the column `shop`. */
  shops(count: number, rows: number): string {
    const lines = Array.from({ length: count }, (_, shop) =>
      linesOf(generateSeries("daily", rows, shop)).map((line) => `shop-${shop},${line}`),
    );
    return this.#write(`shops-${count}.csv`, ["shop,ts,y", ...lines.flat()].join("\n"));
  }

  config(name: string, config: object): string {
    return this.#write(`${name}.json`, JSON.stringify(config));
  }

  /** A dense random X, column by column, and then a y that half depends on them. */
  regression({ rows, columns }: Shape): string {
    const draw = uniformDraws(1);
    const numbers = new Float64Array(rows * (columns + 1)).map(draw);
    const y = numbers.subarray(rows * columns);
    for (let at = 0; at < rows * columns; at++) y[at % rows] += numbers[at] / Math.sqrt(columns);
    return this.#write(`regression-${rows}-${columns}.f64`, numbers);
  }

  #write(name: string, content: string | Float64Array): string {
    const path = join(this.#folder, name);
    writeFileSync(path, content);
    return path;
  }
}

function linesOf({ ts, y }: Series): string[] {
  return ts.map((time, row) => `${new Date(time).toISOString().slice(0, 19)},${y[row].toFixed(3)}`);
}
