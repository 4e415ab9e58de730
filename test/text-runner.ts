import type { RegistryEntry } from "@foresail/core";
import type { Runner } from "@foresail/model-selection";
import { feedJobs, JobClient, JobHost } from "@foresail/model-selection/internal";

/** Stands in for workers: they have their own registry, get only text, and end out of order. */
export function textRunner(entries: Iterable<RegistryEntry>, workers = 3): Runner {
  const host = new JobHost(entries);
  return {
    async run(batch, options) {
      const client = new JobClient(batch);
      const handle = host.open(client.batchText);
      let started = 0;
      const run = async (input) => {
        const inputText = client.inputText(input);
        await new Promise((resolve) => setTimeout(resolve, 2 * (workers - (started++ % workers))));
        return client.resultOf(await handle(inputText));
      };
      await feedJobs(batch.inputs, { capacity: () => workers, run }, options);
    },
  };
}
