export { list, object, pair, record, variants } from "./collection-params.js";
export { boolean, duration, integer, number, oneOf, string, time } from "./scalar-params.js";
export { step } from "./step-param.js";
export { table } from "./table-param.js";
