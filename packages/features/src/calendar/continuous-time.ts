import { type Frame, param } from "@foresail/core";
import { type Moment, mapMoments } from "./moment.js";

export const originParam = param.number().orNull();

/** The year with its fraction: 2024.5 is the middle of 2024. */
export function continuousYear({ year, dayOfYear, hours, yearLength }: Moment): number {
  return year + (dayOfYear - 1 + hours / 24) / yearLength;
}

export function continuousYears(wallTimes: Float64Array): Float64Array {
  return mapMoments(wallTimes, continuousYear);
}

/** The continuous year of a frame's first row, from which time is counted unless told otherwise. */
export function timeOrigin(frame: Frame): number {
  return continuousYears(frame.slice(0, 1).wallTime())[0];
}
