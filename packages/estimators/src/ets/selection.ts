import { ForesailError } from "@foresail/core";
import { type Estimate, Estimation } from "./estimation.js";
import { type Fixed, type Form, nameOf } from "./model.js";

/** A form whose first search leaves it this far behind in AICc gets no more of them. */
const HOPELESS = 40;

/** The form with the lowest AICc, fitted. The earlier one wins a tie. */
export function bestOf(forms: readonly Form[], y: Float64Array, fixed: Fixed): Estimate {
  let leader: Estimation | undefined;
  const trails = ({ aicc }: Estimation): boolean => aicc > (leader?.aicc ?? Infinity) + HOPELESS;
  const compare = (estimation: Estimation): void => {
    if (!leader || estimation.aicc < leader.aicc) leader = estimation;
  };

  let contenders: Estimation[] = [];
  for (const form of forms) {
    const estimation = new Estimation(y, form, fixed).search(1);
    compare(estimation);
    contenders = [...contenders, estimation].filter((each) => !trails(each));
  }
  for (const estimation of contenders) compare(estimation.search());

  const estimate = leader?.result();
  if (estimate) return estimate;
  throw new ForesailError(
    "STEP_FAILED",
    `${nameOf(forms[0])} cannot follow this series: its errors are not finite. ` +
      "Fix fewer parameters, use an additive form, or rescale the series.",
  );
}
