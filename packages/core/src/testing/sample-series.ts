import { Frame } from "../frame/frame.js";
import { DAY } from "../time/civil.js";

const LENGTH = 120;
const START = Date.UTC(2021, 0, 4);

/** Four months of a positive daily series `y`, with a trend, a weekly cycle and a regressor `x`. */
export function sampleSeries(): Frame {
  const days = Array.from({ length: LENGTH }, (_, day) => day);
  // The sine of a square never repeats, which makes it serve as noise that needs no seed.
  const noise = (day: number): number => Math.sin(day * day);
  const x = days.map((day) => 10 + 3 * Math.cos(day / 5) + noise(day + LENGTH));
  const y = days.map((day) => 50 + 0.2 * day + 2 * (day % 7) + x[day] + noise(day));
  return Frame.from({ ts: days.map((day) => START + day * DAY), y, x });
}
