import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "#testing": fileURLToPath(new URL("tooling/testing", import.meta.url)) } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "tooling/test/*.test.ts"],
    setupFiles: ["tooling/testing/poison.ts"],
    // By default a core is left free, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Built packages are loaded as users load them, not transformed again.
    server: { deps: { external: [/\/dist\//] } },
    // These only end a hang, so they allow for a busy machine. Speed is judged by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
