// The SIMD kernels, in AssemblyScript. src/kernels/kernels.ts says what each one does, and its
// scalar twin lies beside that file. A change to the order of a sum must be made in both.
export { addCombination, addOuter, dotColumns, rotate } from "./columns";
export { addStripProducts, listPair } from "./strips";
export { sweep } from "./sweep";
export { addSymmetricProduct, subtractSymmetricOuter } from "./symmetric";
