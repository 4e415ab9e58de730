export { Cholesky } from "./cholesky.js";
export { type SymmetricEigen, symmetricEigen } from "./eigen.js";
export { columnOf, fromColumns, type Matrix, pickColumns, transpose, zeros } from "./matrix.js";
export {
  type GramOptions,
  gram,
  multiply,
  multiplyVector,
  type RowOptions,
  transposeTimesVector,
} from "./products.js";
export { triangularFactor } from "./qr.js";
export { solveShifted } from "./shifted-solve.js";
export { type Svd, svd } from "./svd.js";
export { addScaled, dot, maxAbs } from "./vector.js";
