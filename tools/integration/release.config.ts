// The slow checks of a release, which `npm test` leaves out.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['release/**/*.test.ts'],
    reporters: ['default', ['json', { outputFile: '.reports/release.json' }]],
    testTimeout: 1_200_000,
  },
});
