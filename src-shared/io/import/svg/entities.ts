import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { excerpt } from '@shared/io/import/phrases'

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g
const REFERENCE = /&[\w.:-]+;/g

/** Expands the text entities that a file declares, as Illustrator does for namespaces and styles. Fetches nothing. */
export function entityResolver(text: string): (reference: string) => string | undefined {
  const declared = new Map<string, string | undefined>()
  for (const [, name, double, single] of text.matchAll(DECLARATION)) declared.set(`&${name};`, double ?? single)
  let expanded = 0

  function expand(reference: string, depth: number): string | undefined {
    if (!declared.has(reference)) return undefined
    const value = declared.get(reference)
    const entity = `the entity ${excerpt(reference)}`
    if (value === undefined) throw inputError(`${entity} refers to another file, and nothing is fetched`)
    if (value.includes('<')) throw inputError(`${entity} holds markup; save the file as plain SVG`)
    expanded += value.length
    if (expanded > LIMITS.entityText || depth > LIMITS.importDepth) {
      throw inputError(`${entity} expands past the limit of ${LIMITS.entityText} characters`)
    }
    return value.replace(REFERENCE, (inner) => expand(inner, depth + 1) ?? inner)
  }
  return (reference) => expand(reference, 0)
}
