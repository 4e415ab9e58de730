import {
  type Data,
  Frame,
  type FrameOptions,
  Panel,
  type PanelData,
  type Table,
} from "@foresail/core";
import { DateFormat, matchColumn, rawColumnsOf } from "@foresail/core/internal";
import type { CheckedConfig } from "../config/config.js";

/** A frame whose target is known. */
export type Series = Frame & { readonly target: string };

type Metadata = CheckedConfig["metadataParam"];

export function readSeries(data: Data, metadata: Metadata): Series {
  const table = data instanceof Frame ? data : withIsoTimes(data, metadata);
  return asSeries(Frame.from(table, frameOptionsOf(metadata)));
}

export function readPanel(data: PanelData, metadata: Metadata): Panel {
  const table = data instanceof Panel ? data : withIsoTimes(data, metadata);
  return Panel.from(table, { ...frameOptionsOf(metadata), groupBy: metadata.groupBy ?? undefined });
}

function frameOptionsOf(metadata: Metadata): FrameOptions {
  return {
    time: metadata.timeCol ?? undefined,
    target: metadata.valueCol ?? undefined,
    frequency: metadata.freq ?? undefined,
    timeZone: metadata.timeZone ?? undefined,
    duplicates: metadata.duplicates ?? undefined,
    timeScale: metadata.timeScale ?? undefined,
    aggregation: metadata.aggregation ?? undefined,
    absent: metadata.absent ?? undefined,
  };
}

export function asSeries(frame: Frame): Series {
  // This throws, naming the candidates, if it is not plain which column to forecast.
  frame.targetValues();
  return frame as Series;
}

/** Rewrites the first column that fits the stated format. Times that are already read stay. */
function withIsoTimes(data: Table, { dateFormat, timeCol }: Metadata): Table {
  if (dateFormat === null) return data;
  const format = new DateFormat(dateFormat);
  const columns = [...rawColumnsOf(data)];
  const names = columns.map(([name]) => name);
  const stated = timeCol === null ? undefined : matchColumn(timeCol, names);
  const dated = columns.find(
    ([name, cells]) => name === (stated ?? name) && format.toIso(String(cells[0])) !== null,
  );
  return dated ? Object.fromEntries([...columns, [dated[0], format.convert(...dated)]]) : data;
}
