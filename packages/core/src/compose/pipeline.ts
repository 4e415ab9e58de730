import { Component, type Fitted, refitFor } from "../component/component.js";
import { type FitOptions, readDataWithOrigin } from "../component/fit-options.js";
import { isForecaster, isTransformer } from "../component/roles.js";
import type { Values } from "../component/slots.js";
import { ForesailError, inStep } from "../errors.js";
import { Forecast } from "../forecaster/forecast.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import { splitAtOrigin, type Timeline } from "../forecaster/origin.js";
import {
  OUTPUT_OPTIONS,
  type OutputOptions,
  type PredictOptions,
} from "../forecaster/predict-options.js";
import { resolveRows } from "../forecaster/prediction-rows.js";
import { predictWithQuantiles } from "../forecaster/quantiles.js";
import { frameWithWarnings, readLike, schemaOf } from "../frame/combine.js";
import type { Data, Frame } from "../frame/frame.js";
import type { FrameOptions } from "../frame/frame-options.js";
import { checkOptionNames } from "../option-names.js";
import type { ParamValues } from "../params/param.js";
import { oneOf } from "../params/scalar-params.js";
import { step } from "../params/step-param.js";
import {
  type AnyTransformer,
  historyFor,
  type TransformOptions,
} from "../transformer/transformer.js";
import { observeWarnings } from "../warnings.js";
import { quote } from "../wording.js";
import { FINAL_STEP } from "./inner-settings.js";
import {
  findStep,
  type NamedSteps,
  namedSteps,
  type StepNamed,
  type StepsDeclaration,
} from "./named-steps.js";
import { type Chain, TARGET_ROUTE } from "./target-route.js";
import { TargetTransforms } from "./target-transforms.js";
import { fitChain, transformChain, transformForPrediction } from "./transformer-chain.js";

export type PipelineStep = AnyTransformer | AnyForecaster | "passthrough";

type RoleOf<Steps> = Steps extends readonly [...unknown[], readonly [string, infer Last]]
  ? Last extends { readonly role: infer Role }
    ? Role
    : "transformer"
  : Steps extends NamedSteps<AnyTransformer | "passthrough">
    ? "transformer"
    : "transformer" | "forecaster";

/**
 * Steps that run one after another. A pipeline that ends in a forecaster is a forecaster, and one
 * of transformers alone is a transformer, so pipelines nest to any depth. Target transforms
 * are undone after the forecaster.
 */
export class Pipeline<
  const Steps extends NamedSteps<PipelineStep> = NamedSteps<PipelineStep>,
> extends Component<StepsDeclaration<Steps, PipelineStep>, Timeline> {
  static readonly id = "Pipeline";
  static readonly params = {
    /** The steps with their names, in order. Only the last may be a forecaster. */
    steps: namedSteps(step("transformer").or(step("forecaster")).or(oneOf("passthrough"))),
  };

  constructor(steps: Steps) {
    super({ steps } as never);
  }

  static fromParams({ steps }: Values): Pipeline {
    return new this(steps as NamedSteps<PipelineStep>);
  }

  get role(): RoleOf<Steps> & string {
    const role = isForecaster(this[FINAL_STEP]) ? "forecaster" : "transformer";
    return role as RoleOf<Steps> & string;
  }

  /** The horizon that the final forecaster is set up for, if any. */
  get horizon(): number | null {
    const last = this[FINAL_STEP];
    return isForecaster(last) ? last.horizon : null;
  }

  /** How many earlier rows the transformers read, together, to transform one. */
  get lookback(): number {
    return this.#transformers.reduce((sum, [, each]) => sum + each.lookback, 0);
  }

  /** The fewest rows back that any of the transformers reads the target. */
  get shortestLag(): number {
    return Math.min(...this.#transformers.map(([, each]) => each.shortestLag));
  }

  /** The columns that the fitted transformers give for rows like the training ones. */
  get outputNames(): readonly string[] {
    return this.transform(schemaOf(this.state.history)).names;
  }

  /** The step with this name. */
  step<Name extends Steps[number][0]>(name: Name): StepNamed<Steps, Name> {
    return findStep(this.#steps, name) as StepNamed<Steps, Name>;
  }

  /** Fits each step to the output of the one before. */
  fit(data: Data, options: FitOptions = {}): this {
    return this.refit(() => this.#fitSteps(data, options).state);
  }

  /** Fits, and returns the training rows as the last transformer gave them. */
  fitTransform(data: Data, options: FrameOptions = {}): Frame {
    return frameWithWarnings(() => refitFor(this, () => this.#fitSteps(data, options)));
  }

  /** Runs the transformers. A final forecaster is left out, so this shows what it is given. */
  transform(data: Data, options: TransformOptions = {}): Frame {
    const schema = this.state.history;
    return frameWithWarnings(() => {
      const frame = readLike(data, schema);
      return transformChain(this.#transformers, frame, historyFor(this, frame, options));
    });
  }

  predict(options: PredictOptions = {}): Forecast {
    const [name, forecaster] = this.#forecaster();
    const { value, warnings } = observeWarnings(() => {
      const rows = resolveRows(this.state, options, this.horizon);
      const { history, future } = transformForPrediction(this.#transformers, rows);
      const request = {
        history,
        future,
        origin: history.time.at(-1),
        imputeFuture: rows.imputeFuture,
      };
      const predict = ({ coverage, components }: OutputOptions): Forecast =>
        inStep(name, () => forecaster.predict({ ...request, coverage, components }));
      const transforms = TargetTransforms.find(this.#transformers, forecaster, this.state.history);
      return predictWithQuantiles(options, (outputs) =>
        transforms ? transforms.predict(rows, outputs, predict) : predict(outputs),
      );
    });
    return new Forecast(value.index, value, warnings);
  }

  /** The fitted values of the training rows, with NaN where the model has none. */
  predictInSample(options: OutputOptions = {}): Forecast {
    const [name, forecaster] = this.#forecaster();
    // Read first: after a failed fit, the forecaster may still hold an older one.
    const { history } = this.state;
    checkOptionNames("predictInSample", options, OUTPUT_OPTIONS);
    const predict = (outputs: OutputOptions): Forecast =>
      inStep(name, () => forecaster.predictInSample(outputs));
    const { value, warnings } = observeWarnings(() => {
      const transforms = TargetTransforms.find(this.#transformers, forecaster, history);
      return predictWithQuantiles(options, (outputs) =>
        transforms ? transforms.predictInSample(outputs, predict) : predict(outputs),
      );
    });
    return new Forecast(value.index, value, warnings);
  }

  get [FINAL_STEP](): PipelineStep | undefined {
    return this.#steps.at(-1)?.[1];
  }

  [TARGET_ROUTE](): Chain {
    return this.#transformers;
  }

  protected override validate(params: ParamValues<StepsDeclaration<Steps, PipelineStep>>): void {
    const early = params.steps.slice(0, -1).find(([, each]) => isForecaster(each));
    if (early) {
      const reason = `The step ${quote(early[0])} is a forecaster, so it must come last.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
  }

  get #steps(): NamedSteps<PipelineStep> {
    return this.params.steps;
  }

  get #transformers(): Chain {
    return this.#steps.filter((pair): pair is [string, AnyTransformer] => isTransformer(pair[1]));
  }

  #forecaster(): readonly [string, AnyForecaster] {
    const [name, last] = this.#steps.at(-1) ?? [""];
    if (isForecaster(last)) return [name, last];
    const reason = "This pipeline cannot predict. End it with a forecaster, such as Silverkite.";
    throw new ForesailError("UNSUPPORTED", reason);
  }

  #fitSteps(data: Data, options: FitOptions): Fitted<Timeline, Frame> {
    const frame = readDataWithOrigin(data, options);
    const { origin } = options;
    if (this.role === "transformer") {
      const rows = origin === undefined ? frame : splitAtOrigin(frame, origin).history;
      const schema = schemaOf(frame);
      const output = fitChain(this.#transformers, rows);
      return { state: { history: schema, ahead: schema }, output };
    }
    const timeline = splitAtOrigin(frame, origin);
    const output = fitChain(this.#transformers, timeline.history);
    const [name, forecaster] = this.#forecaster();
    const fit = (): unknown =>
      inStep(name, () => forecaster.fit(output, { origin: output.time.at(-1) }));
    const transforms = TargetTransforms.find(this.#transformers, forecaster, timeline.history);
    if (transforms) transforms.fit(fit);
    else fit();
    return { state: timeline, output };
  }
}
