const TOLERANCE = 1e-12;

/**
 * The t for which Student's distribution, with whole degrees of freedom, has `coverage` between −t
 * and t. With t = √df · tan θ the density is proportional to cos θ to the power of df − 1. Its
 * integral is concave, so Newton's steps from 0 approach θ from below.
 */
export function studentCriticalValue(coverage: number, df: number): number {
  const power = df - 1;
  const area = coverage * cosinePowerIntegral(power, Math.PI / 2);
  let angle = 0;
  let step = Infinity;
  while (step > TOLERANCE * angle) {
    step = (area - cosinePowerIntegral(power, angle)) / Math.cos(angle) ** power;
    angle += step;
  }
  return Math.sqrt(df) * Math.tan(angle);
}

/** From 0 to `angle`, by the reduction formula. */
function cosinePowerIntegral(power: number, angle: number): number {
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const isEven = power % 2 === 0;
  let integral = isEven ? angle : sine;
  let term = isEven ? sine * cosine : sine * cosine * cosine;
  for (let n = isEven ? 2 : 3; n <= power; n += 2) {
    integral = (term + (n - 1) * integral) / n;
    term *= cosine * cosine;
  }
  return integral;
}
