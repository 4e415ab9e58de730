import { expect, test } from "vitest";
import { interruptibly } from "../src/interruption.js";

test("Ctrl-C ends the command even if the work is too far on to notice it", async () => {
  const work = async () => {
    process.listeners("SIGINT").at(-1)("SIGINT");
    return "done";
  };
  await expect(interruptibly("Stopped.", work)).rejects.toThrow("Stopped.");
});
