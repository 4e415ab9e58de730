/** When an iterative solver gives up, and when it is done. */
export interface StoppingRule {
  readonly maxIter: number;
  readonly tol: number;
}
