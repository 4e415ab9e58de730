import { param, type ValueOf } from "@foresail/core";
import { eventTable } from "../event-table.js";
import { WEEK_EITHER_SIDE } from "./scores.js";

export const groupingParams = param.object({
  /** Dates and names to group, in place of the countries' holidays and your own events. */
  holidayDf: eventTable.orNull(),
  /** The days, counted from a date, whose mean is the baseline that the date is compared with. */
  baselineOffsets: param
    .list(param.integer())
    .check("hold some offsets, none of them 0", (days) => days.length > 0 && !days.includes(0))
    .default(WEEK_EITHER_SIDE),
  /** Whether a score is a share of the baseline, and not a difference in the series' units. */
  useRelativeScore: param.boolean().default(true),
  /** The fewest scored dates that an effect needs to be kept. */
  minNDays: param.integer({ min: 1 }).default(1),
  /** The least share of an effect's scores that must have one sign. */
  minSameSignRatio: param.number({ min: 0, max: 1 }).default(0.66),
  /** The least size of an effect's mean score. */
  minAbsAvgScore: param.number({ min: 0 }).default(0.03),
  /** How scores are grouped: into a number of clusters, or between the dips of their density. */
  clusteringMethod: param.oneOf("kmeans", "kde").default("kmeans"),
  /** For `kmeans`, the most groups. Null means 5. */
  nClusters: param.integer({ min: 1 }).orNull(),
  /** For `kde`, the standard deviation of the kernel. Null means Silverman's rule, multiplied. */
  bandwidth: param.number({ above: 0 }).orNull(),
  /** For `kde` without a bandwidth, what Silverman's rule is multiplied by. Null means 0.2. */
  bandwidthMultiplier: param.number({ above: 0 }).orNull(),
});

export type Grouping = ValueOf<typeof groupingParams>;
