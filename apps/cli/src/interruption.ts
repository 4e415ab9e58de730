/** The exit status of a command that Ctrl-C has ended. */
export const INTERRUPTED = 130;

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** The user has stopped the command. Its message, if any, says how to go on. */
export class Interruption extends Error {}

/** Lets work tidy up after Ctrl-C. A second one ends the process at once. */
export async function interruptibly<Result>(
  advice: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const stopListening = (): void => {
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  const interrupt = (): void => {
    stopListening();
    controller.abort(new Interruption(advice));
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    const result = await work(controller.signal);
    // It may have come too late for the work to notice.
    controller.signal.throwIfAborted();
    return result;
  } finally {
    stopListening();
  }
}
