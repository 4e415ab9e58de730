import { type Fitted, refitFor } from "../component/component.js";
import { readTrainingData } from "../component/fit-options.js";
import { isTransformer } from "../component/roles.js";
import type { Values } from "../component/slots.js";
import { ForesailError, inStep } from "../errors.js";
import type { Column } from "../frame/column.js";
import { frameWithWarnings, schemaOf } from "../frame/combine.js";
import { CONTENTS, type Data, Frame } from "../frame/frame.js";
import type { FrameOptions } from "../frame/frame-options.js";
import { oneOf } from "../params/scalar-params.js";
import { step } from "../params/step-param.js";
import {
  type AnyTransformer,
  Transformer,
  type TransformerState,
} from "../transformer/transformer.js";
import { quote, quoteNames } from "../wording.js";
import {
  findStep,
  type NamedSteps,
  namedSteps,
  type StepNamed,
  type StepsDeclaration,
} from "./named-steps.js";
import { type Chain, TARGET_ROUTE } from "./target-route.js";

/** `passthrough` gives the input's own columns, and `drop` gives none. */
export type Branch = AnyTransformer | "passthrough" | "drop";

/** Runs transformers on the same rows and puts their columns side by side. */
export class FeatureUnion<
  const Steps extends NamedSteps<Branch> = NamedSteps<Branch>,
> extends Transformer<StepsDeclaration<Steps, Branch>> {
  static readonly id = "FeatureUnion";
  static readonly params = {
    /** The branches with their names. `passthrough` gives the input, and `drop` nothing. */
    steps: namedSteps(step("transformer").or(oneOf("passthrough", "drop"))),
  };

  constructor(steps: Steps) {
    super({ steps } as never);
  }

  static fromParams({ steps }: Values): FeatureUnion {
    return new this(steps as NamedSteps<Branch>);
  }

  override get lookback(): number {
    return Math.max(0, ...this.#transformers.map((branch) => branch.lookback));
  }

  override get shortestLag(): number {
    return Math.min(...this.#transformers.map((branch) => branch.shortestLag));
  }

  /** The branch with this name. */
  step<Name extends Steps[number][0]>(name: Name): StepNamed<Steps, Name> {
    return findStep(this.#branches, name) as StepNamed<Steps, Name>;
  }

  override fitTransform(data: Data, options?: FrameOptions): Frame {
    const fitBranches = (): Fitted<TransformerState<undefined>, Frame> => {
      const frame = readTrainingData(data, options);
      const output = this.#join(frame, (branch) => branch.fitTransform(frame));
      return { state: { schema: schemaOf(frame), learned: undefined }, output };
    };
    return frameWithWarnings(() => refitFor(this, fitBranches));
  }

  /** The branch that gives the target. No two can, since a repeated column is an error. */
  [TARGET_ROUTE](): Chain {
    const { target } = this.state.schema;
    return this.#branches.filter(
      (pair): pair is [string, AnyTransformer] =>
        isTransformer(pair[1]) && pair[1].outputNames.some((name) => name === target),
    );
  }

  protected override learn(frame: Frame): undefined {
    for (const [name, branch] of this.#branches) {
      if (isTransformer(branch)) inStep(name, () => branch.fit(frame));
    }
  }

  protected apply(frame: Frame): Frame {
    return this.#join(frame, (branch) => branch.transform(frame));
  }

  protected override applyAfter(history: Frame, frame: Frame): Frame {
    return this.#join(frame, (branch) => branch.transform(frame, { history }));
  }

  get #branches(): NamedSteps<Branch> {
    return this.params.steps;
  }

  get #transformers(): AnyTransformer[] {
    return this.#branches.map(([, branch]) => branch).filter(isTransformer);
  }

  #join(frame: Frame, run: (branch: AnyTransformer) => Frame): Frame {
    const columns = new Map<string, Column>();
    const outputs: [branch: string, output: Frame][] = [];
    for (const [branchName, branch] of this.#branches) {
      if (branch === "drop") continue;
      const output = branch === "passthrough" ? frame : inStep(branchName, () => run(branch));
      if (output.length !== frame.length || output.time[0] !== frame.time[0]) {
        const reason = "A branch of a FeatureUnion must keep the rows. Move it before the union.";
        throw new ForesailError("STEP_FAILED", reason, { step: branchName });
      }
      outputs.push([branchName, output]);
      for (const [name, column] of output[CONTENTS].columns) {
        if (columns.has(name)) throw repeatedColumn(name, outputs);
        columns.set(name, column);
      }
    }
    return Frame[CONTENTS]({ ...frame[CONTENTS], columns });
  }
}

function repeatedColumn(name: string, outputs: NamedSteps<Frame>): ForesailError {
  const branches = outputs.filter(([, output]) => output.has(name)).map(([branch]) => branch);
  return new ForesailError(
    "INVALID_DATA",
    `The branches ${quoteNames(branches)} both give a column ${quote(name)}. ` +
      "Rename it, or leave it out of one of them.",
  );
}
