// Loads the documents on standard input with the built packages, and prints what each model gives.
import { json } from "node:stream/consumers";
import { load } from "@foresail/core";
import { entries, fit, resultsOf } from "./usage.mjs";

const answers = (await json(process.stdin)).map(({ unfitted, fitted, usage }) => ({
  asSaved: resultsOf(load(fitted, entries), usage),
  fittedHere: resultsOf(fit(load(unfitted, entries), usage), usage),
}));
console.log(JSON.stringify(answers));
