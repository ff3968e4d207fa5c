// One configuration for every project. Each runs it from its own folder.
import { defineConfig } from 'vitest/config';

// nx forces colour on its tasks, and the programs that tests start would inherit that.
delete process.env.FORCE_COLOR;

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
