import { median } from "simple-statistics";
import type { Reply, Request, Task } from "../contenders/protocol.js";
import { type Contender, FORESAIL } from "../contenders/roster.js";
import type { Plan } from "../plan.js";
import { ask } from "./ask.js";
import type { Failure } from "./process.js";
import { isFailure, sample } from "./sampling.js";

export interface Timing extends Pick<Reply, "values" | "megabytes"> {
  readonly library: string;
  /** The seconds of the first run in a process, and the median of the later ones. */
  readonly first: number;
  readonly warm: number;
}

export interface Contest {
  readonly title: string;
  readonly ours: Timing;
  readonly peers: readonly Timing[];
  /** A sentence for each peer that could not do the task. */
  readonly failures: readonly string[];
}

/** Gives one task to Foresail and to each peer that has a like method, one after another. */
export function holdContest(title: string, task: Task, plan: Plan): Contest {
  plan.announce(title);
  const [ours, ...theirs] = [...FORESAIL, ...plan.peers]
    .filter(({ tasks }) => tasks.includes(task.name))
    .map((contender) => timeContender(contender, task, plan));
  if (isFailure(ours)) throw new Error(`${title}: ${ours.failure}`);
  return {
    title,
    ours,
    peers: theirs.filter((each): each is Timing => !isFailure(each)),
    failures: theirs.filter(isFailure).map(({ failure }) => `${title}: ${failure}`),
  };
}

function timeContender({ name, command }: Contender, task: Task, plan: Plan): Timing | Failure {
  const request: Request = { task, repeats: plan.repeats };
  const replies = sample(() => ask<Reply>(command, request), plan.sampling);
  if (isFailure(replies)) return { failure: `${name} failed (${replies.failure})` };

  const firsts = replies.map(({ seconds }) => seconds[0]);
  const laters = replies.flatMap(({ seconds }) => seconds.slice(1));
  const [{ values, megabytes }] = replies;
  const warm = median(laters.length > 0 ? laters : firsts);
  return { library: name, first: median(firsts), warm, values, megabytes };
}
