import { Files } from "../data/files.js";
import { type Cost, timeCommand } from "../measure/command.js";
import type { Plan } from "../plan.js";
import { count, duration, memory, paragraphs, type Row, table, times } from "../report/markdown.js";
import { idleForecast, JOBS, type Job } from "./job-list.js";

const GROWTH = 10;
const DAYS = { usual: 3000, tiny: 100 };

/** The command as a whole process: each job at two sizes, and how its cost grew between them. */
export function jobs(plan: Plan): string {
  const scale = plan.isTiny ? "tiny" : "usual";
  const input = { files: new Files(plan.scratch), days: DAYS[scale] };
  const measure = (title: string, args: readonly string[]): Cost => {
    plan.announce(title);
    return timeCommand(args, plan.sampling);
  };
  const help = measure("--help", ["--help"]);
  const startUp = measure("Start-up", idleForecast(input.files));

  const costs = [costRow("`--help`", "", help), costRow("Start-up", "", startUp)];
  const growth: Row[] = [];
  for (const job of JOBS.filter(({ name }) => plan.wants(name))) {
    const runs = [job.size[scale], GROWTH * job.size[scale]].map((size) => {
      const amount = `${count(size)} ${job.unit}`;
      const cost = measure(`${job.name}, ${amount}`, job.args(size, input));
      costs.push(costRow(job.name, amount, cost));
      return cost;
    });
    growth.push(growthRow(job, runs, startUp));
  }
  return paragraphs(table(costs, 1), "With ten times as much:", table(growth, 2));
}

function costRow(name: string, amount: string, cost: Cost): Row {
  return {
    Job: name,
    Size: amount,
    Time: duration(cost.seconds),
    "CPU time": duration(cost.cpuSeconds),
    "Peak memory": memory(cost.megabytes),
  };
}

function growthRow({ name, unit }: Job, [small, large]: readonly Cost[], startUp: Cost): Row {
  const ratio = (measure: keyof Cost, base = 0): string => {
    const before = small[measure] - base;
    const after = large[measure] - base;
    return before > 0 && after > 0 ? times(after / before) : "";
  };
  return {
    Job: name,
    "Grows in": unit,
    Time: ratio("seconds"),
    "Time net of start-up": ratio("seconds", startUp.seconds),
    Memory: ratio("megabytes"),
    "Memory net of start-up": ratio("megabytes", startUp.megabytes),
  };
}
