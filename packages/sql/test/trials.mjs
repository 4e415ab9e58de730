export const running = (number, fields = {}) => ({
  number,
  state: "running",
  name: `trial ${number}`,
  hash: `hash${number}`,
  pipeline: '{"step":"Naive"}',
  params: "{}",
  score: null,
  metrics: {},
  elapsedTime: null,
  error: null,
  warnings: [],
  ...fields,
});

export const complete = (number, fields = {}) =>
  running(number, { state: "complete", score: number / 3, elapsedTime: 0.25, ...fields });

export const numbersIn = async (storage, study = "s") =>
  (await storage.trials(study)).map(({ number }) => number);
