// The fixtures were made from these rows, so they must never change: add a series instead.
// The values are exact in binary, and so the same on every engine.

/** How many rows at the end of a series are held back from the fit. */
const HELD_BACK = 6;

function generate({ start, hours, length, timeZone }) {
  const rows = Array.from({ length: length + HELD_BACK }, (_, row) => {
    const price = 5 + ((row * 7) % 11) / 4;
    const noise = ((row * row * 31) % 17) / 8;
    const bend = Math.max(0, row - length / 2);
    return {
      ts: new Date(Date.parse(start) + row * hours * 3_600_000),
      y: 40 + row / 2 + bend + 2 * (row % 7) - price + noise + (row % 3 === 0 ? 4 : 0),
      price,
      offer: row % 3 === 0 ? "coupon" : "none",
    };
  });
  return { rows, length, options: { target: "y", timeZone } };
}

function withFaults(series) {
  const faults = { 5: null, 12: 500 };
  const rows = series.rows.map((each, row) => (row in faults ? { ...each, y: faults[row] } : each));
  return { ...series, rows };
}

/** Weeks that rise for half of each year and fall for the other half. */
function withYear(series) {
  const rows = series.rows.map((each, row) => ({
    ...each,
    y: each.y + 4 * Math.abs((row % 52) - 26),
  }));
  return { ...series, rows };
}

const daily = generate({ start: "2023-12-01T00:00Z", hours: 24, length: 42 });

export const SERIES = {
  daily,
  faulty: withFaults(daily),
  long: generate({ start: "2023-09-01T00:00Z", hours: 24, length: 200 }),
  short: generate({ start: "2024-01-01T00:00Z", hours: 24, length: 20 }),
  years: withYear(generate({ start: "2021-01-04T00:00Z", hours: 168, length: 160 })),
  // The clocks go back during the rows that are held back.
  zoned: generate({ start: "2024-10-24T23:00Z", hours: 1, length: 48, timeZone: "Europe/Paris" }),
};
