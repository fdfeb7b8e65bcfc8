import { cpSync } from 'node:fs'
import { beforeAll } from 'vitest'
import { generatedPackage } from './generated.js'
import { plugin } from './spec-text.js'
import { scratch } from './workspace.js'

export const SPEC = 'src/Probe.plugin.ts'
export const SWIFT = 'ios/HybridProbe.swift'
export const KOTLIN = 'android/src/main/java/com/margelo/nitro/probekit/HybridProbe.kt'
export const LOCK = 'frame-plugin.lock.json'

export function copyOf(root: string, name = '') {
  const copy = `${scratch()}${name && `/${name}`}`
  cpSync(root, copy, { recursive: true })
  return copy
}

/** Generates one package for the test file, and gives a function that makes a fresh copy of it. */
export function smallPackage(templates: [string, string, object][] = []) {
  let root: string
  beforeAll(async () => {
    root = await generatedPackage({
      templates,
      specs: { 'Probe.plugin.ts': plugin('  run(frame: Frame): { mean: number }') },
    })
  })
  return (name?: string) => copyOf(root, name)
}

export const withMember = (member: string) => (spec: string) => spec.replace(/\}\n$/, `  ${member}\n}\n`)
