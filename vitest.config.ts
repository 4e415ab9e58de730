import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Library tests run on the sources, so that watch mode needs no build. The tests of the
    // command and of the docs start processes of their own, which use the built packages.
    alias: [
      { find: "@foresail/core/testing", replacement: `${packages}/core/src/testing/index.ts` },
      { find: /^@foresail\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@foresail\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: [
      "{packages,apps}/*/test/**/*.test.ts",
      "{bench,docs}/test/*.test.ts",
      "test/*.test.ts",
    ],
    globalSetup: "test/servers/report-skipped.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
