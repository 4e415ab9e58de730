// Tests of the packages as users get them. They need the npm registry, and are slow.
import { defineConfig } from "vitest/config";

const common = { root: import.meta.dirname, testTimeout: 300_000, hookTimeout: 1_200_000 };

export default defineConfig({
  test: {
    maxConcurrency: 2,
    projects: [
      {
        test: {
          ...common,
          name: "packages",
          include: ["*.test.ts", "!git-url.test.ts"],
          globalSetup: "pack.ts",
        },
      },
      { test: { ...common, name: "git-url", include: ["git-url.test.ts"] } },
    ],
  },
});
