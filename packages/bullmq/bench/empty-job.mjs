export const emptyJob = { kind: "job", id: "empty", run: (input) => input };
