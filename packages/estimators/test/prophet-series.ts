// The series of oracles/prophet.R: 800 days to learn from, some of them missing, and 60 to forecast.
import { Frame } from "@foresail/core";

export const TRAINING = 800;

export const holidays = {
  holiday: ["fair", "fair", "fair", "sale", "sale", "sale"],
  ds: ["2018-03-20", "2019-03-25", "2020-03-22", "2018-04-10", "2019-04-12", "2020-04-15"],
  lower_window: [-1, -1, -1, 0, 0, 0],
  upper_window: [2, 2, 1, 0, 0, 0],
  prior_scale: [10, 10, 10, 0.01, 0.01, 0.01],
};

const dateOf = (row) => new Date(Date.UTC(2018, 0, 1 + row)).toJSON().slice(0, 10);
const falls = (name, row) => Number(holidays.holiday[holidays.ds.indexOf(dateOf(row))] === name);

function rowAt(row) {
  const summer = row % 365 >= 80 && row % 365 < 260;
  const price = 10 + 3 * Math.cos(row / 5) + Math.sin(row ** 2 + 1);
  const promo = Number(row % 11 === 0);
  const trend = 100 + 0.1 * row - 0.25 * Math.max(0, row - 300) + 0.3 * Math.max(0, row - 550);
  const level = trend * (1 + 0.1 * Math.sin((2 * Math.PI * row) / 365.25) + 0.05 * promo);
  const events = 20 * falls("fair", row) + 10 * falls("fair", row - 1) + 15 * falls("sale", row);
  const y = level + (summer ? 3 : 1) * (row % 7) - price + events + 3 * Math.sin(row ** 2);
  const isKnown = row >= 3 && row % 50 !== 20 && row < TRAINING;
  return { ts: dateOf(row), y: isKnown ? y : null, summer, price, promo, cap: 200 + 0.05 * row };
}

export const series = Frame.from(
  Array.from({ length: TRAINING + 60 }, (_, row) => rowAt(row)),
  { target: "y" },
);
