import { usesName } from '@shared/document/formulas'
import type { NamedValues } from '@shared/expression/formula'
import { withoutNoise } from './rounding'
import { unitNamed } from './unit-table'

const NUMBER_AND_WORD =
  /(?<![\p{L}\d_.])((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?!e[+-]?\d))\s*(°|m\/s\b|\p{L}[\p{L}\d_]*)/giu

/**
 * What was typed into a field as a formula for the file, or null if it names no parameter. A file has no units, so
 * "height + 20 mm" becomes "height + 0.02".
 */
export function formulaOfEntry(text: string, parameters: NamedValues): string | null {
  const formula = text
    .trim()
    .replace(/^=\s*/, '')
    .replace(NUMBER_AND_WORD, (whole, digits: string, word: string) => {
      const unit = unitNamed(word)
      return unit ? String(withoutNoise(Number(digits) * unit.size)) : whole
    })
  return usesName({ formula, isCurve: false }, (name) => Object.hasOwn(parameters, name)) ? formula : null
}
