import { defineConfig } from 'vite';
import { manual } from './manual.js';

export default defineConfig({
  // Relative addresses let the built page be served from any folder.
  base: './',
  plugins: [manual()],
  // A module worker loads each language only when it is first chosen.
  worker: { format: 'es' },
  build: {
    reportCompressedSize: false,
    modulePreload: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  preview: { host: 'localhost' },
});
