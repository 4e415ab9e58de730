import { type Column, type Frame, Transformer } from "@foresail/core";
import { checkDesignSize } from "@foresail/core/internal";
import { LINEAGE, type Lineages } from "../lineage.js";
import { type EventDays, eventDays, mark, rowDays } from "./days.js";
import { type EventColumn, eventColumns, isInWindow } from "./layout.js";
import { type EventsSettings, eventsParams } from "./params.js";

type Indicator = EventsSettings["indicators"][number];

const COUNTS_TOWARDS: Readonly<Record<Indicator, (column: EventColumn) => boolean>> = {
  is_event: () => true,
  is_event_exact: (column) => !isInWindow(column),
  is_event_adjacent: isInWindow,
};

/**
 * A category column for each event, holding its label on the rows of its dates. A weekly or slower
 * row has the events of its whole period. An event whose key is that of another's window day or
 * moved copy takes the place of that one column.
 */
export class Events extends Transformer<typeof eventsParams, EventDays[]> {
  static readonly id = "Events";
  static readonly params = eventsParams;

  [LINEAGE](): Lineages {
    return () => ({ kind: "event" });
  }

  protected override learn(): EventDays[] {
    const { events, neighborImpact } = this.params;
    return Object.entries(events).map(([key, event]) => eventDays(key, event, neighborImpact));
  }

  protected apply(frame: Frame, learned: EventDays[]): Frame {
    const rows = rowDays(frame);
    const layout = eventColumns(this.params);
    checkDesignSize(frame.length, layout.length);
    const marked = layout.map(({ name, levels, source, shift }) => ({
      name,
      levels,
      codes: mark(rows, learned[source], shift),
    }));
    const columns = new Map<string, Column>();
    for (const { name, levels, codes } of marked) {
      columns.set(name, { kind: "declared", codes, levels });
    }
    for (const name of this.params.indicators) {
      columns.set(name, anyMarked(marked.filter(COUNTS_TOWARDS[name]), frame.length));
    }
    return frame.withOnly(columns);
  }
}

function anyMarked(columns: readonly { codes: Int32Array }[], length: number): Float64Array {
  const flags = new Float64Array(length);
  for (const { codes } of columns) {
    for (let row = 0; row < length; row++) if (codes[row] > 0) flags[row] = 1;
  }
  return flags;
}
