import { DirectRegression } from "../robust/direct/direct-regression.js";
import { RecursiveRegression } from "../robust/recursive/recursive-regression.js";
import { RobustSmoothing } from "../robust/smoothing/robust-smoothing.js";

/** Three models that err in different ways. */
export const MEMBERS = {
  direct: DirectRegression,
  recursive: RecursiveRegression,
  smoothing: RobustSmoothing,
};

export type MemberName = keyof typeof MEMBERS;

export const MEMBER_NAMES = Object.keys(MEMBERS) as MemberName[];
