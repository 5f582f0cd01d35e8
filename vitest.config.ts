import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
  },
});
