// The tests at a real terminal. They need tmux, so `npm test` leaves them out.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['terminal/**/*.test.ts'],
    reporters: ['dot', ['json', { outputFile: '.reports/terminal.json' }]],
    testTimeout: 120_000,
  },
});
