import { ForesailError } from "../errors.js";
import { Frame } from "../frame/frame.js";
import { FRAME_OPTIONS, type FrameOptions, parseFrameOptions } from "../frame/frame-options.js";
import { noRows, type Table } from "../frame/table.js";
import { checkOptionNames } from "../option-names.js";
import { list } from "../params/collection-params.js";
import type { Param } from "../params/param.js";
import { string } from "../params/scalar-params.js";
import { observeWarnings, repeatWarnings, type Warning } from "../warnings.js";
import { groupRows } from "./groups.js";
import { everySeriesFailed, type SeriesFailure, SeriesLog } from "./outcomes.js";
import { type PanelSeries, readPanel, type TrainingSeries } from "./read-panel.js";

export interface PanelOptions extends FrameOptions {
  /** The column, or columns, whose values tell the series apart. A Panel already knows them. */
  readonly groupBy?: string | readonly string[];
}

/** A Panel, or a long table to make one from. */
export type PanelData = Panel | Table;

export const groupByParam: Param<string | readonly string[]> = string().or(
  list(string()).check("name a column", (names) => names.length > 0),
);

type Contents = Pick<Panel, "groupBy" | "series" | "failures" | "warnings">;

/** Lets Foresail's packages derive one panel from another; not part of the public API. */
export const WITH_SERIES: unique symbol = Symbol("withSeries");

/** Many series from one long table. Each is a Frame, with a span of its own. */
export class Panel {
  readonly groupBy: readonly string[];
  /** In the order in which they first appear in the table. */
  readonly series: readonly PanelSeries[];
  /** The series whose rows could not be put on a grid. They are not among `series`. */
  readonly failures: readonly SeriesFailure[];
  readonly warnings: readonly Warning[];

  private constructor({ groupBy, series, failures, warnings }: Contents) {
    this.groupBy = groupBy;
    this.series = series;
    this.failures = failures;
    this.warnings = warnings;
  }

  /** Splits a table by its group columns, and reads each part as `Frame.from` does. */
  static from(data: PanelData, options: PanelOptions = {}): Panel {
    checkOptionNames("Panel.from", options, [...FRAME_OPTIONS, "groupBy"]);
    const { groupBy = null, ...frameOptions } = options;
    const stated = parseFrameOptions("Panel.from", frameOptions);
    const names = groupBy === null ? null : [groupByParam.parse(groupBy, "groupBy")].flat();
    if (data instanceof Panel) return data.#reread(names, stated);
    if (names === null || data instanceof Frame) throw notGrouped();

    const { value, warnings } = observeWarnings(() => {
      const table = groupRows(data, names);
      if (table.groups.length === 0) throw noRows();
      const log = new SeriesLog();
      const series = readPanel(table, stated, log);
      if (series.length === 0) throw everySeriesFailed(log.failures);
      log.raiseWarnings();
      return { groupBy: table.groupBy, series, failures: log.failures };
    });
    return new Panel({ ...value, warnings });
  }

  static [WITH_SERIES](groupBy: readonly string[], series: readonly TrainingSeries[]): Panel {
    return new Panel({ groupBy, series, failures: [], warnings: [] });
  }

  [WITH_SERIES](series: readonly TrainingSeries[]): Panel {
    return new Panel({ ...this, series });
  }

  #reread(groupBy: readonly string[] | null, options: FrameOptions): Panel {
    if (groupBy !== null && JSON.stringify(groupBy) !== JSON.stringify(this.groupBy)) {
      const reason = "A Panel is already grouped. Leave groupBy out, or pass the table itself.";
      throw new ForesailError("INVALID_PARAMETER", reason, { option: "groupBy" });
    }
    repeatWarnings(this.warnings);
    if (Object.keys(options).length === 0) return this;
    return this[WITH_SERIES](
      this.series.map((each) => ({ ...each, frame: Frame.from(each.frame, options) })),
    );
  }
}

function notGrouped(): ForesailError {
  const reason = "Many series need a long table, and the column that tells them apart.";
  return new ForesailError("INVALID_PARAMETER", reason, { option: "groupBy" });
}
