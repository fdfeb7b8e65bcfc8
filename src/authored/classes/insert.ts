// `--add-missing`: whole lines are inserted, and every byte that was there stays.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { indent } from '../../emit/escape.js'
import type { MemberStub } from '../../emit/native/members.js'
import type { Step } from '../../files/step.js'
import { cppNamespace } from '../../model/native-names.js'
import { is } from '../../syntax/token.js'
import type { ClassReview, ReviewedClass } from './review.js'
import type { SourceFile } from './source-file.js'
import { takesInsertions, type NativeClass } from './sources.js'

interface Insertion {
  file: SourceFile
  /** The line to insert before, from 0. Past the last, it appends. */
  line: number
  text: string
}

function importInsertions(file: SourceFile, stubs: MemberStub[]): Insertion[] {
  const lines = file.text.split('\n')
  const wanted = [...new Set(stubs.flatMap(({ imports }) => imports))].filter(
    (one) => !lines.some((line) => line.trim() === one),
  )
  const isHeading = (line: string): boolean => /^(import|package|#include|#pragma once)\b/.test(line)
  // Not the last heading of all, which may be inside an `#if`.
  const end = lines.findIndex((line) => /^(#if|namespace|@[A-Z]|final|class|public|internal)/.test(line))
  const line = lines.slice(0, end < 0 ? undefined : end).findLastIndex(isHeading) + 1
  return wanted.length === 0 ? [] : [{ file, line, text: wanted.sort().join('\n') }]
}

function definitionInsertions(review: ClassReview, found: NativeClass, stubs: MemberStub[]): Insertion[] {
  const sibling = found.file.path.replace(/\.\w+$/, '.cpp')
  const files = review.sources.files('c++').filter((one) => /\.(cc|cpp|mm)$/.test(one.path))
  const source =
    files.find((one) => one.path === sibling) ??
    files.find(({ code }) => code.includes(`${found.block.name}::`))
  const file = source ?? found.file
  const definitions = stubs.flatMap(({ definition }) => definition?.split(/(?<=\n\})\n\n/) ?? [])
  const text = definitions.map((one) => (source ? one : `inline ${one}`)).join('\n\n')
  const namespace = cppNamespace(review.pkg)
  const lines = file.text.split('\n')
  const closer = lines.lastIndexOf(`} // namespace ${namespace}`)
  const wrapped = `\nnamespace ${namespace} {\n\n${text}\n\n} // namespace ${namespace}`
  return [
    ...importInsertions(file, stubs),
    closer < 0 ? { file, line: lines.length, text: wrapped } : { file, line: closer, text: `${text}\n` },
  ]
}

function classInsertions(review: ClassReview, reviewed: ReviewedClass): Insertion[] {
  const { found, contract } = reviewed
  const stubs = review.missingStubs(reviewed)
  if (stubs.length === 0 || !found?.block.body || !takesInsertions(found)) return []
  const { file, body } = found.block
  const members = indent(stubs.map(({ code }) => code).join('\n\n'), 2)
  const line = file.text.slice(0, body.end).split('\n').length - 1
  if (contract.language !== 'c++')
    return [...importInsertions(file, stubs), { file, line, text: `\n${members}` }]
  const fields = stubs.flatMap(({ field }) => field ?? [])
  const access = body.children.findLast((token) => is(token, 'public', 'protected', 'private'))
  const text = [
    `\n${is(access, 'public') ? '' : 'public:\n'}${members}`,
    ...(fields.length > 0 ? ['\nprivate:', indent(fields.join('\n'), 2)] : []),
  ]
  return [...definitionInsertions(review, found, stubs), { file, line, text: text.join('\n') }]
}

function apply(root: string, file: SourceFile, insertions: Insertion[]): Step[] {
  // Latin-1 maps each byte to one character and back, whatever the real encoding is.
  const raw = readFileSync(path.join(root, file.path), 'latin1')
  if (raw.includes('\0')) return []
  const lineEnd = raw.includes('\r\n') ? '\r\n' : '\n'
  const [, mark = '', body = ''] = /^(\xEF\xBB\xBF)?([^]*)$/.exec(raw) ?? []
  const lines = body.split(/(?<=\n)/)
  const inFile = insertions.filter((one) => one.file === file)
  for (const { line, text } of inFile.reverse().sort((a, b) => b.line - a.line)) {
    const lead = line >= lines.length && !lines.at(-1)?.endsWith('\n') ? '\n' : ''
    lines.splice(line, 0, Buffer.from(`${lead}${text}\n`.replaceAll('\n', lineEnd)).toString('latin1'))
  }
  return [{ path: file.path, contents: Buffer.from(mark + lines.join(''), 'latin1') }]
}

export function insertMissing(review: ClassReview): Step[] {
  const insertions = review.classes.flatMap((reviewed) => classInsertions(review, reviewed))
  const files = new Set(insertions.map(({ file }) => file))
  return [...files].flatMap((file) => apply(review.root, file, insertions))
}
