import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["test/wine/*.wine.ts"], testTimeout: 120_000 } });
