/** Something that the automatic forecaster settles, and why, in words for the user. */
export interface Choice<Value> {
  readonly value: Value;
  readonly reason: string;
}
