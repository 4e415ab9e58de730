import type { AnyTransformer } from "../transformer/transformer.js";
import { type Checks, ensureSame, fitted, HELD_OUT, optionsToRead } from "./subject.js";

export const transformerChecks: Checks<AnyTransformer> = {
  "gives the same from fitTransform as from fit and transform"(subject) {
    const expected = fitted(subject).transform(subject.training);
    ensureSame(subject.create().fitTransform(subject.training), expected, "The two differ.");
  },

  "can name its columns, which takes a transform of no rows"(subject) {
    const step = fitted(subject);
    ensureSame(step.outputNames, step.transform(subject.training).names, "The names differ.");
  },

  "takes plain rows as it takes a Frame"(subject) {
    const { training, data } = subject;
    const step = subject.create().fit(training.toRows(), optionsToRead(data));
    const expected = fitted(subject).transform(data).toRows();
    ensureSame(step.transform(data.toRows()).toRows(), expected, "The two differ.");
  },

  "looks no further back than it declares"(subject) {
    const { training: history, data } = subject;
    const step = fitted(subject);
    ensureSame(
      step.transform(data.slice(-HELD_OUT), { history }).toRows(),
      step.transform(data).slice(-HELD_OUT).toRows(),
      `The last rows depend on more than the ${step.lookback} before them. Raise lookback.`,
    );
  },
};
