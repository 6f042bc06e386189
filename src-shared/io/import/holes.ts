import type { Pair } from '@shared/document/schema'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { tidy } from './candidate'
import type { ImportedOutline, ImportedPart, ImportResult } from './types'

/**
 * Gives the outlines inside any one of `all` as its parts, in the order in which they are laid. A hole is a cut, what
 * stands in a hole is not, and so on inward.
 */
export function partsFinder(all: readonly ImportedOutline[]): (outline: ImportedOutline) => ImportedPart[] {
  const children = new Map<number | undefined, ImportedOutline[]>(all.map(({ number }) => [number, []]))
  for (const outline of all.toSorted((a, b) => a.number - b.number)) children.get(outline.inside)?.push(outline)
  return ({ number, position: [originX, originY] = [0, 0] }) => {
    const parts: ImportedPart[] = []
    const hosts = [{ number, isCut: false }]
    for (const host of hosts) {
      for (const { number, name, shape, position: [x, y] = [0, 0], superseded } of children.get(host.number) ?? []) {
        hosts.push({ number, isCut: superseded ? host.isCut : !host.isCut })
        if (superseded) continue
        const position: Pair = [tidy(x - originX), tidy(y - originY)]
        parts.push({ number, ...(name && { name }), shape, position, ...(!host.isCut && { cut: true }) })
      }
    }
    return parts
  }
}

export const TOO_MANY_HOLES = `more holes and islands than the limit of ${LIMITS.parts} parts`

/** The outlines inside those taken become their parts. Throws InputError past the limit. */
export function withHoles(result: ImportResult): ImportResult {
  const partsIn = partsFinder([...result.outlines, ...result.others])
  const outlines = result.outlines.map((outline) => {
    const parts = partsIn(outline)
    if (parts.length > LIMITS.parts) throw inputError(`outline ${outline.number} has ${TOO_MANY_HOLES}`)
    return parts.length > 0 ? { ...outline, parts } : outline
  })
  const kept = new Set(outlines.flatMap(({ parts = [] }) => parts.map(({ number }) => number)))
  return { ...result, outlines, others: result.others.filter(({ number }) => !kept.has(number)) }
}
