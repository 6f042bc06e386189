import { inputError } from '../input-error'
import { LIMITS } from '../limits'

/** Bounds the work that a small file can ask for through references that multiply. */
export class Budget {
  private spent = 0

  spend(parts: number, source: string, depth = 0): void {
    this.spent += parts
    if (depth > LIMITS.importDepth) {
      throw inputError(`${source} is nested deeper than the limit of ${LIMITS.importDepth}`)
    }
    if (this.spent > LIMITS.importedParts) {
      throw inputError(`${source} takes the drawing past the limit of ${LIMITS.importedParts} segments and elements`)
    }
  }
}
