import type { Segment } from '@shared/geometry/segment'
import { distance, norm } from '@shared/geometry/vec'
import { inputError, type InputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'

export const tooManyParts = (source: string): InputError =>
  inputError(`${source} takes the drawing past the limit of ${LIMITS.importedParts} segments and elements`)

export const tooManyLoops = (source: string): InputError =>
  inputError(`${source} takes the drawing past the limit of ${LIMITS.importedLoops} closed curves, holes included`)

/** Counts what is drawn, since nested blocks and references let a small file expand without bound. */
export class Budget {
  private parts = 0
  private loops = 0

  spend(parts: number, source: string, depth = 0): void {
    this.parts += parts
    if (depth > LIMITS.importDepth) {
      throw inputError(`${source} is nested deeper than the limit of ${LIMITS.importDepth}`)
    }
    if (this.parts > LIMITS.importedParts) throw tooManyParts(source)
  }

  spendOnStroke(segments: Segment[], source: string): void {
    this.spend(segments.length, source)
    if (segments.every(({ kind }) => kind === 'line') && segments.length < 3) return
    const { from } = segments[0]
    const { to } = segments[segments.length - 1]
    if (distance(from, to) <= 1e-12 * norm(from) && ++this.loops > LIMITS.importedLoops) throw tooManyLoops(source)
  }
}
