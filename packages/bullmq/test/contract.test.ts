import { describe } from "vitest";
import { runnerContract } from "../../../test/runner-contract.js";
import { lacksRedis } from "../../../test/servers/programs.js";
import { range, startCluster } from "./cluster.js";

describe.skipIf(lacksRedis)("BullMqRunner, with a process for each worker,", () => {
  runnerContract(async ({ workers, modules }) => {
    const endings = [];
    const cluster = await startCluster({}, (ending) => endings.unshift(ending));
    await Promise.all(range(workers).map(() => cluster.worker({ modules })));
    const runner = cluster.runner();
    return {
      run: (batch, options) => runner.run(batch, options),
      async close() {
        for (const end of endings) await end();
      },
    };
  });
});
