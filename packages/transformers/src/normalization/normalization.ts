import {
  type Declaration,
  ForesailError,
  type Frame,
  type ParamValues,
  warn,
} from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { type ByColumn, mapLearned, numericColumns } from "../numeric-columns.js";
import { type Sample, sampleOf } from "../sample.js";

/** One algorithm of NormalizeTransformer. */
export interface Normalization<Fields extends Declaration = Declaration, Learned = unknown> {
  readonly fields: Fields;
  /** Throws if settings that are each valid do not go together. */
  validate?(settings: ParamValues<Fields>): void;
  learn(frame: Frame, settings: ParamValues<Fields>): Learned;
  apply(frame: Frame, learned: Learned, settings: ParamValues<Fields>): Frame;
}

/** An algorithm that treats each column by itself. It never sees a missing value. */
interface ColumnScaler<Fields extends Declaration, Learned>
  extends Pick<Normalization<Fields>, "fields" | "validate"> {
  learn(sample: Sample, settings: ParamValues<Fields>): Learned;
  scale(value: number, learned: Learned, settings: ParamValues<Fields>): number;
}

export function columnByColumn<Fields extends Declaration, Learned>(
  scaler: ColumnScaler<Fields, Learned>,
): Normalization<Fields, ByColumn<Learned>> {
  return {
    fields: scaler.fields,
    validate: scaler.validate,

    learn: (frame, settings) =>
      numericColumns(frame).flatMap(([name, values]) => {
        const sample = sampleOf(values);
        if (sample.length > 0) return [[name, scaler.learn(sample, settings)] as const];
        warn("EMPTY_COLUMN", `Column ${quote(name)} has no training values, so it is not scaled.`);
        return [];
      }),

    apply: (frame, byColumn, settings) =>
      mapLearned(frame, byColumn, (values, learned, name) =>
        values.map((value, row) => {
          if (Number.isNaN(value)) return NaN;
          const scaled = scaler.scale(value, learned, settings);
          if (Number.isFinite(scaled)) return scaled;
          throw new ForesailError(
            "INVALID_DATA",
            `Column ${quote(name)} has ${value} at ${frame.timestamp(row)}, which overflows when ` +
              "it is normalized. Correct the value, or use another normalizeAlgorithm.",
          );
        }),
      ),
  };
}
