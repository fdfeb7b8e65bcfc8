import { framePlugin } from 'create-frame-plugin/testing'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Builds the C++ classes for this computer, and puts them behind the package's own JS API.
  plugins: [framePlugin()],
  test: { include: ['test/**/*.test.ts'] },
})
