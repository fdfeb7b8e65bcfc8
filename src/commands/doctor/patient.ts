import type { NativeModule } from '../../model/types.js'
import type { ClassReview } from '../../authored/classes/review.js'
import type { PackageConfig } from '../../package/config.js'

export interface Patient extends PackageConfig {
  review: ClassReview
  /** The native modules whose HybridObjects the specs use. */
  linked: NativeModule[]
}

/** The top folders that hold a platform's classes. */
export function folderOfClasses({ review }: Patient, platform: 'ios' | 'android'): string[] {
  const classes = review.classes.filter(
    ({ object, contract }) => object.platforms[platform] === contract.language,
  )
  return [...new Set(classes.flatMap(({ found }) => /^[^/]+(?=\/)/.exec(found?.file.path ?? '')?.[0] ?? []))]
}
