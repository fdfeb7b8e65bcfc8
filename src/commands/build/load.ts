// Loads an addon in a child process, and creates each object that JS could create.
import path from 'node:path'
import { locate } from '../../authored/classes/source-file.js'
import type { ReviewedClass } from '../../authored/classes/review.js'
import type { BuiltAddon } from '../../desktop/backend.js'
import { creationOf, NativeProcess, type Creation, type Failure } from '../../desktop/native-process.js'
import { readJvmException } from '../../desktop/stacks.js'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { needsOptions } from '../../emit/js/options.js'
import type { HybridObject, Position } from '../../model/types.js'

/** Of an object with a required option, only the factory is created: no value that we could make up need be valid. */
function defaultCreationOf(object: HybridObject): Creation {
  const defaults = object.options?.type.fields.map(({ name, defaultValue }) => [name, defaultValue])
  const creation = creationOf(object, Object.fromEntries(defaults ?? []))
  return needsOptions(object) ? { registeredName: creation.registeredName } : creation
}

const placeOf = ({ object, found }: ReviewedClass): Position =>
  found ? locate(found.block) : object.position

function describeCreation(failure: Failure, reviewed: ReviewedClass, root: string): Diagnostic {
  const jvm = failure.kind === 'threw' ? readJvmException(failure.message, root) : undefined
  const what =
    failure.kind === 'threw'
      ? `threw: ${(jvm ?? failure).message}`
      : `crashed (${failure.how}): ${failure.meaning}`
  const message = `Creating \`${reviewed.contract.className}\` ${what}`
  const help = `Mend its constructor, which got the default options${jvm?.place ? `. It threw at ${jvm.place}` : ''}`
  return diagnostic('load-error', placeOf(reviewed), message, help)
}

function describeLoading(failure: Failure, classes: ReviewedClass[], root: string): Diagnostic {
  const message =
    failure.kind === 'threw' ? failure.message : `Loading crashed (${failure.how}): ${failure.meaning}`
  // A missing symbol is mangled, and holds the name of its class after that name's length.
  const named = classes.find(({ contract: { className } }) =>
    message.includes(`${className.length}${className}`),
  )
  const help =
    (failure.kind === 'threw' && failure.help) || 'Mend the code that runs when the library is loaded'
  const at = named ? placeOf(named) : path.join(root, 'package.json')
  return diagnostic('load-error', at, message, help)
}

export async function loadClasses(
  addon: BuiltAddon,
  root: string,
  classes: ReviewedClass[],
): Promise<Diagnostic[]> {
  let worker = new NativeProcess()
  try {
    const loaded = await worker.ask({ addon })
    if (loaded.kind !== 'done') return [describeLoading(loaded, classes, root)]
    const problems: Diagnostic[] = []
    // Only React makes a view.
    for (const reviewed of classes.filter(({ object }) => object.creatable && object.role !== 'view')) {
      const answer = await worker.ask({ addon, creation: defaultCreationOf(reviewed.object) })
      if (answer.kind !== 'done') problems.push(describeCreation(answer, reviewed, root))
      if (answer.kind === 'crashed') worker = new NativeProcess()
    }
    return problems
  } finally {
    worker.end()
  }
}
