// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.
export { pickColumns, transpose } from "./matrix.js";
export { triangularFactor } from "./qr.js";
export { solveShifted } from "./shifted-solve.js";
export { svd } from "./svd.js";
export { type Sweeps, withSweeps } from "./sweeps.js";
export { addScaled, dot, maxAbs } from "./vector.js";
export { withTransposeTimes } from "./vector-products.js";
