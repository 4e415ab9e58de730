import { Component } from "../component/component.js";
import { reuseOr } from "../component/fit-cache.js";
import { readTrainingData } from "../component/fit-options.js";
import {
  concatRows,
  frameWithWarnings,
  readLike,
  resize,
  schemaOf,
  startingRow,
} from "../frame/combine.js";
import type { Data, Frame } from "../frame/frame.js";
import type { FrameOptions } from "../frame/frame-options.js";
import { checkOptionNames } from "../option-names.js";
import type { Declaration } from "../params/param.js";

export interface TransformOptions {
  /** The rows before those to transform, for steps that look back. They are not returned. */
  readonly history?: Data;
}

/** What all transformers can do. A Pipeline of transformers is one too. */
export interface AnyTransformer extends Component {
  readonly role: "transformer";
  /** How many earlier rows the step reads to transform one. */
  readonly lookback: number;
  /** The fewest rows back that it reads the target, and so the most steps to forecast at once. */
  readonly shortestLag: number;
  /** Once it is fitted, the columns that it gives for rows like the training ones. */
  readonly outputNames: readonly string[];
  fit(data: Data, options?: FrameOptions): this;
  transform(data: Data, options?: TransformOptions): Frame;
  fitTransform(data: Data, options?: FrameOptions): Frame;
}

export interface TransformerState<Learned> {
  /** The training frame without its rows: how to read the tables that come later. */
  readonly schema: Frame;
  readonly learned: Learned;
}

/**
 * A step that maps a Frame to a Frame. Write `apply`, and `learn` if there is something to learn.
 * What `learn` returns is saved with the step, so it must be plain data, typed arrays or steps.
 */
export abstract class Transformer<
  D extends Declaration = Record<never, never>,
  Learned = undefined,
> extends Component<D, TransformerState<Learned>> {
  readonly role = "transformer";

  /** How many earlier rows `apply` needs. It is given them when they are known. */
  get lookback(): number {
    return 0;
  }

  /** The fewest rows back that `apply` reads the target. The default is safe, if not the fastest. */
  get shortestLag(): number {
    return this.lookback > 0 ? 1 : Infinity;
  }

  /** The columns that the fitted step gives for rows like the training ones. */
  get outputNames(): readonly string[] {
    return this.transform(this.state.schema).names;
  }

  fit(data: Data, options?: FrameOptions): this {
    return this.refit(() => {
      const frame = readTrainingData(data, options);
      const learned = reuseOr({ verb: "learn", step: this, frame }, () => this.learn(frame));
      return { schema: schemaOf(frame), learned };
    });
  }

  transform(data: Data, options: TransformOptions = {}): Frame {
    const { schema, learned } = this.state;
    return frameWithWarnings(() => {
      const frame = readLike(data, schema);
      const history = historyFor(this, frame, options);
      return history ? this.applyAfter(history, frame, learned) : this.apply(frame, learned);
    });
  }

  fitTransform(data: Data, options?: FrameOptions): Frame {
    return frameWithWarnings(() => {
      const frame = readTrainingData(data, options);
      this.fit(frame);
      return reuseOr({ verb: "transform", step: this, frame }, () => this.transform(frame));
    });
  }

  /** What the last fit learned. */
  protected get learned(): Learned {
    return this.state.learned;
  }

  protected learn(_frame: Frame): Learned {
    return undefined as Learned;
  }

  protected abstract apply(frame: Frame, learned: Learned): Frame;

  /** Transforms rows that follow `history`. Override it only to avoid joining the two. */
  protected applyAfter(history: Frame, frame: Frame, learned: Learned): Frame {
    const recent = history.slice(Math.max(0, history.length - this.lookback));
    return this.apply(concatRows(recent, frame), learned).slice(recent.length);
  }
}

/** The history that ends just before `frame`, or undefined if `step` needs none or has none. */
export function historyFor(
  step: { readonly lookback: number },
  frame: Frame,
  options: TransformOptions,
): Frame | undefined {
  checkOptionNames("transform", options, ["history"]);
  const { history } = options;
  if (history === undefined || frame.length === 0 || step.lookback === 0) return undefined;
  const earlier = readLike(history, frame);
  const length = earlier.length === 0 ? 0 : startingRow(earlier, frame);
  return length > 0 ? resize(earlier, length) : undefined;
}
