import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/queue/*.redis.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    fileParallelism: false,
  },
});
