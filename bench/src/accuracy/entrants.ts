import type { MethodName } from "../contenders/protocol.js";
import { type Contender, FORESAIL, type Peer } from "../contenders/roster.js";
import type { Fold } from "./tasks.js";

/** One method of one library: a row of the summary. */
export interface Entrant {
  readonly title: string;
  readonly method: MethodName;
  readonly command: Contender["command"];
  readonly limit?: Limit;
}

interface Limit {
  readonly admits: (given: Fold["given"]) => boolean;
  /** Follows the entrant's title in a sentence. */
  readonly reason: string;
}

const SEASONAL: Limit = { admits: ({ seasons }) => seasons[0] > 1, reason: "needs a season" };
const SMALL: Limit = {
  admits: ({ y, seasons }) => y.length <= 300 && seasons[0] <= 12,
  reason: "is slow beyond 300 rows or a season of 12",
};

/** By the id of the peer. */
const METHODS: Readonly<Record<string, readonly Omit<Entrant, "command">[]>> = {
  augurs: [{ title: "augurs MSTL", method: "mstl", limit: SEASONAL }],
  forecast: [
    { title: "R forecast()", method: "default" },
    { title: "R stlf", method: "mstl", limit: SEASONAL },
    { title: "R auto.arima", method: "arima", limit: SMALL },
  ],
  prophet: [{ title: "R prophet", method: "prophet" }],
};

export const OURS = ofForesail("Foresail", "default");
export const BASELINE = ofForesail("Seasonal naive", "seasonal-naive");

export function entrantsOf({ id, command }: Peer): Entrant[] {
  return (METHODS[id] ?? []).map((method) => ({ ...method, command }));
}

function ofForesail(title: string, method: MethodName): Entrant {
  const [{ command }] = FORESAIL.filter(({ tasks }) => tasks.includes(method));
  return { title, method, command };
}
