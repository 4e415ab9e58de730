import type { Contest } from "../measure/contest.js";
import { figure, list, paragraphs } from "./markdown.js";

const MOMENTS = { first: "in the first run", warm: "warm" };

/** Names every peer that was faster than Foresail, and every one that failed. */
export function verdict(
  contests: readonly Contest[],
  moments: readonly (keyof typeof MOMENTS)[],
): string {
  const wins = contests.flatMap(({ title, ours, peers }) =>
    peers.flatMap((peer) => {
      const leads = moments
        .filter((moment) => peer[moment] < ours[moment])
        .map((moment) => `${figure(ours[moment] / peer[moment])}× as fast ${MOMENTS[moment]}`);
      return leads.length > 0 ? [`${title}: ${peer.library} is ${leads.join(" and ")}.`] : [];
    }),
  );
  const failures = contests.flatMap((contest) => contest.failures);
  const hadPeers = contests.some(({ peers }) => peers.length > 0);
  const withoutWins = hadPeers ? "No peer was faster." : "No peer ran.";
  return winsAndFailures(wins, withoutWins, failures);
}

export function winsAndFailures(
  wins: readonly string[],
  withoutWins: string,
  failures: readonly string[],
): string {
  return paragraphs(
    wins.length > 0 ? paragraphs("Where a peer wins:", list(wins)) : withoutWins,
    failures.length > 0 ? paragraphs("Not measured:", list(failures)) : "",
  );
}
