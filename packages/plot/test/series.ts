export const day = (index: number) => new Date(Date.UTC(2023, 0, 1 + index)).toJSON().slice(0, 10);

/** A trend, a weekly pattern and some noise. */
export const valueAt = (t: number) => 100 + t + 5 * (t % 7) + Math.sin(t * t);

export const daily = (count: number, value = valueAt, name = "sales") =>
  Array.from({ length: count }, (_, t) => ({ ts: day(t), [name]: value(t) }));

export const TAG = `<img src=x onerror="alert(1)"> & </svg></title>`;
