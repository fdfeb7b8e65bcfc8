import { framePlugin } from 'create-frame-plugin/testing'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Builds the native classes for this computer, and runs each test once with those of each phone.
  plugins: [framePlugin({ platforms: ['ios', 'android'] })],
  test: { include: ['test/**/*.test.ts'] },
})
