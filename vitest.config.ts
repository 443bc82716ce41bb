import { defineConfig } from "vitest/config";

/** `npm run test:slow` passes this mode. */
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "slow" ? "test/slow/**/*.test.ts" : "test/**/*.test.ts"],
    exclude: mode === "slow" ? [] : ["test/slow/**"],
    // Most tests wait for the command, so every core can take a file, and they share no state that needs isolating.
    maxWorkers: "100%",
    isolate: false,
    // Node reads these certificates at every start of the command. Only the slow tests' installs may need them.
    env: mode === "slow" ? {} : { NODE_EXTRA_CA_CERTS: "" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
