import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** Vite would turn each top-level `const` into a `var`, which V8 must then read again at every use. */
export const KEEP_CONSTANTS = { topLevelVar: false };

export default defineConfig({
  // Relative, so that the page works under any path of any host.
  base: './',
  plugins: [react()],
  worker: { format: 'es', rolldownOptions: { output: KEEP_CONSTANTS } },
  build: {
    rolldownOptions: { output: KEEP_CONSTANTS },
    outDir: 'dist/page',
    target: 'es2023',
    // The program editor is the largest, and loads on demand.
    chunkSizeWarningLimit: 600,
    modulePreload: { polyfill: false },
    license: { fileName: 'LIBRARIES.md' },
  },
});
