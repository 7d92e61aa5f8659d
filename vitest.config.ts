import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests start real threads and processes, so the limit only guards against a hang.
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
