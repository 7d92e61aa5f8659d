import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/queue/*.redis.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // The tests mostly wait for a lock or a lease to lapse.
    maxWorkers: 3,
  },
});
