import { Autoregression } from "../robust/autoregression/autoregression.js";
import { DirectRegression } from "../robust/direct/direct-regression.js";
import { RobustSmoothing } from "../robust/smoothing/robust-smoothing.js";

/** Three models that err in different ways. */
export const MEMBERS = {
  direct: DirectRegression,
  recursive: Autoregression,
  smoothing: RobustSmoothing,
};

export type MemberName = keyof typeof MEMBERS;

export const MEMBER_NAMES = Object.keys(MEMBERS) as MemberName[];
