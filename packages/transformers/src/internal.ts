// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { interpolate } from "./imputation/interpolate.js";
