import { availableParallelism, cpus, loadavg, totalmem, type } from "node:os";
import type { Peer } from "../contenders/roster.js";
import { paragraphs, table } from "./markdown.js";

interface Attendance {
  readonly peer: Peer;
  /** Null if it is not installed. */
  readonly version: string | null;
}

export function describeSetup(attendance: readonly Attendance[]): string {
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  const machine =
    `${cpus()[0]?.model.trim() ?? "Unknown processor"}, ${availableParallelism()} cores, ` +
    `${gigabytes} GB, ${type()} ${process.arch}, Node ${process.versions.node}. ` +
    `The load average at the start was ${loadavg()[0].toFixed(1)}.`;
  const rows = attendance.map(({ peer, version }) => ({
    Peer: peer.name,
    Version: version ?? `Absent. Install it with \`${peer.install}\``,
  }));
  return paragraphs(machine, table(rows, 2));
}
