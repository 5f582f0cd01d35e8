import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the page works under any path of any host.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/page',
    target: 'es2023',
    // The program editor is the largest, and loads on demand.
    chunkSizeWarningLimit: 600,
    modulePreload: { polyfill: false },
    license: { fileName: 'LIBRARIES.md' },
  },
});
