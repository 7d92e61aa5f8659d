import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // By default one core is left idle, which on a runner with two doubles the time.
    maxWorkers: "100%",
    // Tests start real threads and processes, so the limit only guards against a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
