import { InputError, rethrowUnless, type Issue } from '@shared/input-error'
import type { SceneDocument } from './document'
import { resolve } from './resolve'
import type { Scene } from './schema'

/** `index` is its place among all the document's variants, hidden ones too. */
export type ResolvedVariant = { name: string; index: number } & ({ scene: Scene } | { issues: Issue[] })

/** The scene of each variant that is not hidden, or why it has none. */
export function shownVariants(document: SceneDocument): ResolvedVariant[] {
  return (document.variants ?? []).flatMap(({ name, hidden, parameters }, index): ResolvedVariant[] => {
    if (hidden) return []
    try {
      return [{ name, index, scene: resolve(document, parameters) }]
    } catch (error) {
      return [{ name, index, issues: rethrowUnless(InputError, error).issues }]
    }
  })
}
