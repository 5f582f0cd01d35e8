import { defineConfig } from 'vite';
import { KEEP_CONSTANTS } from './vite.config.ts';

/** Builds the command and the library. They share their chunks, and the command loads each when it needs it. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { qdss: 'src/cli/main.ts', library: 'src/index.ts' },
      // One flat folder, so that every chunk finds the page at ../page.
      output: { ...KEEP_CONSTANTS, chunkFileNames: '[name]-[hash].js' },
    },
  },
});
