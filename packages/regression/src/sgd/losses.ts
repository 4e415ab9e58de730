/** A loss as a function of the prediction less y. `epsilon` is the width of its middle part. */
export interface Loss {
  value(error: number, epsilon: number): number;
  slope(error: number, epsilon: number): number;
}

export const sgdLosses = {
  squared_error: { value: (error) => error ** 2 / 2, slope: (error) => error },
  huber: {
    value: (error, epsilon) => (error ** 2 - excess(error, epsilon) ** 2) / 2,
    slope: (error, epsilon) => Math.min(Math.max(error, -epsilon), epsilon),
  },
  epsilon_insensitive: {
    value: (error, epsilon) => Math.abs(excess(error, epsilon)),
    slope: (error, epsilon) => Math.sign(excess(error, epsilon)),
  },
  squared_epsilon_insensitive: {
    value: (error, epsilon) => excess(error, epsilon) ** 2,
    slope: (error, epsilon) => 2 * excess(error, epsilon),
  },
} satisfies Record<string, Loss>;

export type LossName = keyof typeof sgdLosses;

/** The part of an error that lies beyond ±epsilon. */
function excess(error: number, epsilon: number): number {
  return Math.sign(error) * Math.max(Math.abs(error) - epsilon, 0);
}
