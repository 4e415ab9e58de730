import { ForesailError } from "@foresail/core";
import type { ModelSettings } from "./configuration.js";
import type { Settings } from "./job-settings.js";

/** Refuses settings that do not go together, naming both. */
export function checkModelSettings(settings: ModelSettings): void {
  const { targetOffsets, predictorOffsets, allowOffsets, offsetLimit } = settings;
  if (
    predictorOffsets === "Close" &&
    (targetOffsets === "Common" || targetOffsets === "Combined")
  ) {
    throw conflict(
      "predictorOffsets Close",
      `targetOffsets ${targetOffsets}`,
      "Make that Close or None.",
    );
  }
  if (allowOffsets === false && (targetOffsets ?? "None") !== "None") {
    throw conflict("allowOffsets false", `targetOffsets ${targetOffsets}`, "Make that None.");
  }
  if (allowOffsets === false && offsetLimit?.value) {
    throw conflict("allowOffsets false", `offsetLimit ${offsetLimit.value}`, "Make that 0.");
  }
  if (offsetLimit) checkExplicit("offsetLimit", offsetLimit.type, { value: offsetLimit.value });
  checkBoundaries(settings);
}

export function checkSettings({ configuration, data }: Settings): void {
  checkModelSettings(configuration);
  const policy = configuration.rebuildingPolicy;
  if (policy?.type === "OlderThan" && policy.time === null) {
    const reason = "rebuildingPolicy OlderThan needs a time. Say how old a model may be.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  if (policy?.time && policy.type !== "OlderThan") {
    throw conflict(`rebuildingPolicy ${policy.type}`, "a time", "That is for OlderThan.");
  }
  if (data.aggregation !== null && data.timeScale === null) {
    const reason = `aggregation ${data.aggregation} needs a timeScale to aggregate to. Set one, or leave it out.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
}

function checkBoundaries({ predictionBoundaries }: ModelSettings): void {
  if (predictionBoundaries === null) return;
  const { type, minValue, maxValue } = predictionBoundaries;
  checkExplicit("predictionBoundaries", type, { minValue, maxValue });
  if ((minValue ?? -Infinity) <= (maxValue ?? Infinity)) return;
  throw conflict(
    `predictionBoundaries' minValue ${minValue}`,
    `its maxValue ${maxValue}`,
    "Make the first the lower.",
  );
}

/** Values go with the type Explicit, or with none, and Explicit needs one. */
function checkExplicit(
  setting: string,
  type: string | null,
  values: Record<string, number | null>,
): void {
  const stated = Object.keys(values).find((name) => values[name] !== null);
  if (stated !== undefined && (type ?? "Explicit") !== "Explicit") {
    throw conflict(`${setting} of type ${type}`, `a ${stated}`, "Make the type Explicit.");
  }
  if (stated !== undefined || type !== "Explicit") return;
  const reason = `${setting} of type Explicit needs a ${Object.keys(values).join(" or a ")}.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

export function conflict(first: string, second: string, remedy: string): ForesailError {
  return new ForesailError("INVALID_PARAMETER", `${first} does not go with ${second}. ${remedy}`);
}
