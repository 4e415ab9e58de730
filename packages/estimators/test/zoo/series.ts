export const HOUR = 3_600_000;

/** Hourly load from 2021-01-04 on: a daily wave, a share of the temperature and seeded noise. */
export function hourlyLoad(days: number) {
  let state = 1;
  const noise = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647 - 0.5;
  };
  let temp = 0;
  return Array.from({ length: days * 24 }, (_, hour) => {
    temp = 0.9 * temp + 4 * noise();
    const load = 100 + 20 * Math.sin((2 * Math.PI * hour) / 24) + 2 * temp + noise();
    return { ts: new Date(Date.UTC(2021, 0, 4) + hour * HOUR).toISOString(), load, temp };
  });
}

/** Noise between −0.5 and 0.5 that depends only on its argument. */
export const wobble = (index: number) =>
  (Math.abs(Math.sin(index * 12.9898) * 43_758.5453) % 1) - 0.5;

/** Daily rows from 2021-01-04 on, with whatever columns `cells` gives. */
export const daily = (length: number, cells: (day: number) => object) =>
  Array.from({ length }, (_, day) => ({
    ts: new Date(Date.UTC(2021, 0, 4 + day)).toJSON().slice(0, 10),
    ...cells(day),
  }));

export const samples = (value: number) => ({ baseUnit: "Sample", value }) as const;
export const sum = (values: readonly number[]) => values.reduce((total, each) => total + each, 0);
