import { Frame, type FrameOptions, type Warning } from "@foresail/core";
import { readTable } from "@foresail/io";
import type { Report, Source } from "../messages.js";

interface ReadSeries {
  readonly series: Frame;
  /** The source's options, with any zone that the file itself states. */
  readonly frameOptions: FrameOptions;
  readonly warnings: readonly Warning[];
}

/** Reports the columns as soon as they are known, so that one can be chosen after a failure. */
export async function readSeries(source: Source, report: Report): Promise<ReadSeries> {
  const bytes = new Uint8Array(await source.file.arrayBuffer());
  const { columns, timeZone, warnings } = await readTable(bytes, source.readOptions);
  const all = Object.keys(columns);
  report("columns", { all, numeric: all.filter((name) => columns[name] instanceof Float64Array) });

  const frameOptions = { ...(timeZone && { timeZone }), ...source.frameOptions };
  return { series: Frame.from(columns, frameOptions), frameOptions, warnings };
}
