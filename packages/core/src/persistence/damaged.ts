import { ForesailError } from "../errors.js";

export function damaged(finding: string, cause?: unknown): ForesailError {
  const reason = `This is not a whole Foresail model: ${finding}. Save the model again.`;
  return new ForesailError("INVALID_DOCUMENT", reason, { cause });
}
