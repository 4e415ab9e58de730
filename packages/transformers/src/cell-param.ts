import { param } from "@foresail/core";

/** A value that a table's cell may hold. */
export const cellParam = param.string().or(param.number()).or(param.boolean());
