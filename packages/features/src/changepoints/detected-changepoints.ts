import type { Data, Frame } from "@foresail/core";
import { readLike } from "@foresail/core/internal";
import { detectChangepoints } from "./detect.js";
import { detectionParams, milliseconds } from "./detection-params.js";
import { estimateTrend } from "./estimate-trend.js";
import { HingeBlock } from "./hinge-block.js";
import { onClockOf } from "./wall-dates.js";

/**
 * Trend changepoints found in the training rows by an adaptive lasso over evenly spaced candidates,
 * as in Hosseini et al. (2021), "A flexible forecasting model for production systems".
 */
export class DetectedChangepoints extends HingeBlock<typeof detectionParams> {
  static readonly id = "DetectedChangepoints";
  static readonly params = detectionParams;

  /**
   * The trend of a series, a value for each row: a line that bends at these changepoints, fitted
   * to the series by `trendEstimator` beside yearly waves.
   */
  trend(data: Data): Float64Array {
    const { schema, learned } = this.state;
    return estimateTrend(readLike(data, schema), learned.dates, this.params);
  }

  protected place(frame: Frame): number[] {
    const { dates, keepDetected, combineChangepointMinDistance, actualChangepointMinDistance } =
      this.params;
    const detected = detectChangepoints(frame, this.params);
    if (dates === null) return detected;

    const wallTimes = frame.wallTime();
    const known = onClockOf(frame, dates).filter(
      (date) => date > wallTimes[0] && date < wallTimes[frame.length - 1],
    );
    const minDistance = milliseconds(
      combineChangepointMinDistance ?? actualChangepointMinDistance ?? "0D",
    );
    const [kept, optional] = keepDetected ? [detected, known] : [known, detected];
    for (const date of optional) {
      if (kept.every((other) => Math.abs(other - date) >= minDistance)) kept.push(date);
    }
    return kept;
  }
}
