export { Cholesky } from "./cholesky.js";
export { type SymmetricEigen, symmetricEigen } from "./eigen.js";
export { type GramOptions, gram } from "./gram.js";
export { columnOf, fromColumns, type Matrix, zeros } from "./matrix.js";
export { multiply } from "./multiply.js";
export type { ProductOptions } from "./product-options.js";
export { multiplyVector, transposeTimesVector } from "./vector-products.js";
