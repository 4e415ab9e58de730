/** Keeps its thread busy for as many milliseconds as its input. */
export const spinJob = {
  kind: "job",
  id: "Spin",
  run(milliseconds) {
    const end = performance.now() + milliseconds;
    while (performance.now() < end);
    return null;
  },
};
