import { ForesailError } from "../errors.js";
import { isNumeric } from "./column.js";
import { matchColumn } from "./find-columns.js";
import type { FrameOptions } from "./frame-options.js";
import type { FrameContents, Layout } from "./layout.js";

/** The layout that `options` give a frame, or null if they change its rows. */
export function layoutFor(contents: FrameContents, options: FrameOptions): Layout | null {
  const { layout, columns } = contents;
  const { time, timeScale, frequency = timeScale, timeZone = layout.timeZone } = options;
  const keepsRows =
    (time === undefined ||
      matchColumn(time, [layout.timeName, ...columns.keys()]) === layout.timeName) &&
    (frequency === undefined || frequency === layout.frequency.alias) &&
    (timeScale === undefined || layout.merging.aggregation !== null) &&
    timeZone === layout.timeZone;
  if (!keepsRows) return null;
  checkSameAggregation(layout, options);
  checkSameAbsent(layout, options);

  let { target, merging } = layout;
  if (options.target !== undefined && options.target !== target) {
    target = matchColumn(options.target, [...columns.keys()]) ?? null;
    const values = target === null ? undefined : columns.get(target);
    if (!values || !isNumeric(values)) return null;
  }
  const { duplicates = merging.duplicates } = options;
  if (duplicates !== merging.duplicates) {
    merging = { ...merging, duplicates, column: merging.aggregation ? merging.column : target };
  }
  const isSame = target === layout.target && merging === layout.merging;
  return isSame ? layout : { ...layout, target, merging };
}

/** `options`, with whatever they leave out as it was when the frame was read. */
export function optionsToReread(layout: Layout, options: FrameOptions): FrameOptions {
  const { timeName, target, timeZone, merging } = layout;
  const { alias } = layout.frequency;
  const own: FrameOptions = {
    time: timeName,
    target: target ?? undefined,
    timeZone: timeZone ?? undefined,
    duplicates: merging.duplicates ?? undefined,
    absent: merging.absent,
  };
  if (options.timeScale !== undefined) return { ...own, ...options };
  if (merging.aggregation === null || (options.frequency ?? alias) !== alias) {
    return { ...own, frequency: alias, ...options };
  }
  return { ...own, timeScale: alias, aggregation: merging.aggregation, ...options };
}

function checkSameAggregation({ merging }: Layout, { aggregation }: FrameOptions): void {
  if (aggregation === undefined || aggregation === merging.aggregation) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The frame already holds the ${merging.aggregation} of each period. For the ${aggregation}, ` +
      "start from its table.",
    { option: "aggregation" },
  );
}

function checkSameAbsent({ merging }: Layout, { absent }: FrameOptions): void {
  if (absent === undefined || absent === merging.absent) return;
  const reason = "A frame no longer shows which rows were absent. Start from its table.";
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "absent" });
}
