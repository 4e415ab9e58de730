#!/usr/bin/env node
import { existsSync } from "node:fs";

// In a checkout, `npx foresail` comes here too.
const isCheckout = existsSync(new URL("../../apps/cli", import.meta.url));

await import(isCheckout ? "../../apps/cli/bin/foresail.js" : "../../umbrella/cli/bin/foresail.js");
