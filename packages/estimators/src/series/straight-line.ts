interface Line {
  /** The height at row 0. */
  readonly intercept: number;
  readonly slope: number;
  /** The mean of the values. */
  readonly mean: number;
}

/** The least-squares line through the known values, by row. One value gives a flat line. */
export function straightLine(y: Float64Array): Line {
  let count = 0;
  let meanRow = 0;
  let mean = 0;
  let squares = 0;
  let products = 0;
  for (let row = 0; row < y.length; row++) {
    if (Number.isNaN(y[row])) continue;
    const distance = row - meanRow;
    count++;
    meanRow += distance / count;
    mean += (y[row] - mean) / count;
    squares += distance * (row - meanRow);
    products += distance * (y[row] - mean);
  }
  const slope = count > 1 ? products / squares : 0;
  return { intercept: mean - slope * meanRow, slope, mean };
}
