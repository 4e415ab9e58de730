import { requireRows } from "../frame/combine.js";
import { type Data, Frame } from "../frame/frame.js";
import { FRAME_OPTIONS, type FrameOptions } from "../frame/frame-options.js";
import { checkOptionNames } from "../option-names.js";
import type { TimeInput } from "../time/timestamp.js";

export interface FitOptions extends FrameOptions {
  /**
   * The last time to learn from. By default, or if it is after the last row, it is that of the
   * target's last known value. Later rows are kept as the future values of the regressors.
   */
  readonly origin?: TimeInput;
}

export const FIT_OPTIONS = [...FRAME_OPTIONS, "origin"] as const;

/** Reads the data of a fit that has no origin. */
export function readTrainingData(data: Data, options: FrameOptions | undefined): Frame {
  if (options !== undefined) checkOptionNames("fit", options, FRAME_OPTIONS);
  return requireRows(Frame.from(data, options), "The training data");
}

/** Reads the data of a fit that may have an origin. The caller cuts it there. */
export function readDataWithOrigin(data: Data, options: FitOptions): Frame {
  checkOptionNames("fit", options, FIT_OPTIONS);
  const { origin: _origin, ...frameOptions } = options;
  return readTrainingData(data, frameOptions);
}
