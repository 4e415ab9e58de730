import { param, type ValueOf } from "@foresail/core";
import { word } from "./word.js";

export const TIME_UNITS = ["Second", "Minute", "QuarterHour", "Hour", "Day", "Month"] as const;

export const unitParam = word("Sample", ...TIME_UNITS);

export const spanFields = { baseUnit: unitParam, value: param.integer({ min: 0, max: 1e9 }) };

export const spanParam = param.object(spanFields);

export const lengthParam = spanParam.check("have a value above 0", ({ value }) => value > 0);

/** A number of samples, or of some unit of time. */
export type Span = ValueOf<typeof spanParam>;
