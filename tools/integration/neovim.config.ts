// The tests in a real editor. They need Neovim, so `npm test` leaves them out.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['neovim/**/*.test.ts'],
    reporters: ['dot', ['json', { outputFile: '.reports/neovim.json' }]],
    testTimeout: 120_000,
  },
});
