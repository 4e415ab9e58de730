import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

/** On Linux, `maxRSS` starts from the parent's memory, so the kernel's other count is read. */
export function peakMegabytes(): number {
  const line = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8")) : null;
  return (line ? Number(line[1]) : process.resourceUsage().maxRSS) / 1024;
}
