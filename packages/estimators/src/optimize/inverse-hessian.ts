import { dot } from "@foresail/linalg/internal";

/** The BFGS estimate of an inverse Hessian (Nocedal and Wright, Numerical Optimization, 6.1). */
export class InverseHessian {
  readonly #size: number;
  readonly #entries: Float64Array;
  readonly #product: Float64Array;
  #isBlank = true;

  constructor(size: number) {
    this.#size = size;
    this.#entries = new Float64Array(size * size);
    this.#product = new Float64Array(size);
    this.reset();
  }

  /** Whether it is the identity, and knows nothing of the curvature. */
  get isBlank(): boolean {
    return this.#isBlank;
  }

  reset(): void {
    this.#setDiagonal(1);
    this.#isBlank = true;
  }

  multiply(vector: Float64Array, into: Float64Array): void {
    const size = this.#size;
    const entries = this.#entries;
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let column = 0; column < size; column++) {
        sum += entries[row * size + column] * vector[column];
      }
      into[row] = sum;
    }
  }

  /** Learns from a step and the change in the gradient along it, if the function curved upward. */
  update(step: Float64Array, change: Float64Array): void {
    const curvature = dot(step, change);
    if (!(curvature > 1e-10 * Math.sqrt(dot(step, step) * dot(change, change)))) return;
    if (this.#isBlank) this.#setDiagonal(dot(step, step) / curvature);
    this.#isBlank = false;

    const size = this.#size;
    const entries = this.#entries;
    const product = this.#product;
    this.multiply(change, product);
    const weight = 1 + dot(change, product) / curvature;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        const cross = step[i] * product[j] + product[i] * step[j];
        entries[i * size + j] += (weight * step[i] * step[j] - cross) / curvature;
      }
    }
  }

  #setDiagonal(value: number): void {
    this.#entries.fill(0);
    for (let i = 0; i < this.#size; i++) this.#entries[i * this.#size + i] = value;
  }
}
