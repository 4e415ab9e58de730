import { ThreadRunner } from "@foresail/threads";
import { runnerContract } from "../../../test/runner-contract.js";

runnerContract((options) => new ThreadRunner(options));
