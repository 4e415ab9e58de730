import { ForesailError, type ParamValues, param } from "@foresail/core";
import { Param, SECOND } from "@foresail/core/internal";
import { urlParam } from "./redis-address.js";

export const DEFAULT_QUEUE = "default";

/** It does not quote what it refuses, which may be a misplaced URL. */
const queueParam = new Param<string>({
  forms: ["a name"],
  matches: () => true,
  read(value) {
    if (typeof value === "string" && /^[\w.-]+$/.test(value)) return value;
    const reason = "The name of a queue may have only letters, digits and _ . -";
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "queue" });
  },
});

/** What runners and workers both take. */
export const queueParams = {
  /** `redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]`, or `rediss://` for TLS. */
  url: urlParam,
  /** Runners and workers meet if they name the same queue. */
  queue: queueParam.default(DEFAULT_QUEUE),
  /** The seconds between signs of life. The time to notice any fault is a multiple of it. */
  heartbeat: param.number({ min: 0.05, max: 3600 }).default(1),
};

export type QueueSettings = ParamValues<typeof queueParams>;

/** Every interval, in heartbeats. */
export const BEATS = {
  /** A connection that answers nothing for this long is lost. */
  silence: 4,
  /** A run tries to get a lost connection back for this long. */
  outage: 6,
  /** Between those tries. */
  retry: 0.25,
  /** A worker that gives no sign for this long is dead, and its jobs go to others. */
  lock: 5,
  /** A closing worker lets its jobs go on for this long, before it hands them back. */
  grace: 3,
  /** Keys that nobody renews expire after this long. */
  lease: 60,
} as const;

export function milliseconds({ heartbeat }: QueueSettings, beats = 1): number {
  return Math.round(heartbeat * beats * SECOND);
}
