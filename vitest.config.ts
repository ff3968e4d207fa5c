// One configuration for every project. Each runs it from its own folder.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['test/**/*.test.ts'],
    // Tests import the built packages, as users do.
    server: { deps: { external: [/\/dist\//] } },
    reporters: ['dot', ['json', { outputFile: '.reports/tests.json' }]],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
