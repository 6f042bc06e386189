import { inputError } from '@shared/input-error'
import type { LengthUnit } from '@shared/io/import/types'
import { unitNamed } from './units'

/** A number as written. Its marks wait on the rest of the file: 1,500 may be one and a half. */
export interface Numeral {
  text: string
  sign: string
  digits: string
  exponent: string
  /** The decimal mark that its form proves, or 'either' where its one mark could also part thousands. */
  mark: '.' | ',' | 'either' | undefined
  unit?: LengthUnit
}

// Fortran writes D for a double's exponent, and drops the letter before three digits.
const PARTS = /^([+-]?) ?([\d.,](?:[\d.,' ]*[\d.,])?)(?:[ed]([+-]?\d+)|([+-]\d{3}))? ?(\D*)$/i
const FORMS: [RegExp, Numeral['mark']][] = [
  [/^(\d+|[1-9]\d{0,2}([' ]\d{3})+)$/, undefined],
  [/^[1-9]\d{0,2}[.,]\d{3}$/, 'either'],
  [/^(\d+\.\d*|\.\d+|[1-9]\d{0,2}(?<gap>[,' ])\d{3}(\k<gap>\d{3})*(\.\d*)?|[1-9]\d?(,\d\d)+,\d{3}\.\d+)$/, '.'],
  [/^(\d*,\d+|[1-9]\d{0,2}(?<gap>[.' ])\d{3}(\k<gap>\d{3})*(,\d+)?)$/, ','],
]

export function numeralIn(text: string): Numeral | undefined {
  const parts = text.length < 100 ? PARTS.exec(text) : null
  if (!parts) return undefined
  const [, sign, digits, lettered, bare, suffix] = parts
  const form = FORMS.find(([pattern]) => pattern.test(digits))
  const unit = unitNamed(suffix)
  if (!form || (suffix && !unit)) return undefined
  const exponent = lettered ?? bare
  const mark = form[1] === 'either' && exponent ? onlyMarkOf(digits) : form[1]
  return { text, sign, digits, exponent: exponent ?? '0', mark, unit }
}

const onlyMarkOf = (digits: string): '.' | ',' => (digits.includes(',') ? ',' : '.')

/** Where the numeral alone cannot tell, `decimalMark` does. */
export function valueOf({ sign, digits, exponent, mark }: Numeral, decimalMark: '.' | ',' = '.'): number {
  const [whole, fraction = ''] = digits.split(mark === '.' || mark === ',' ? mark : decimalMark)
  return Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`) + 0
}

export interface PlacedNumeral {
  numeral: Numeral
  line: number
}

/** The mark that the file's other numbers prove, for those such as 1,500. */
export function decimalMarkOf(all: PlacedNumeral[], separator: string, warnings: string[]): '.' | ',' {
  const doubtful = all.filter(({ numeral }) => numeral.mark === 'either')
  const [point, comma] = ['.', ','].map((mark) => all.find(({ numeral }) => numeral.mark === mark))
  if (doubtful.length === 0) return '.'
  const { numeral, line } = doubtful.find(({ numeral }) => numeral.digits.includes(',')) ?? doubtful[0]
  const small = numeral.digits.replace(',', '.')
  const large = numeral.digits.replace(/\D/, '')
  const doubt = `"${numeral.text}" may mean ${Number(small)} or ${large}`
  const fix = `write ${small}0 or ${large}`
  const proof = point ?? comma
  if (point && comma) {
    throw inputError(
      `line ${line}: ${doubt}, as line ${point.line} has a decimal point and line ${comma.line} a decimal comma; ${fix}`,
    )
  }
  if (proof) {
    const mark = point ? '.' : ','
    const grouped = doubtful.find(({ numeral }) => !numeral.digits.includes(mark))
    if (grouped && !/[.,].*[.,]/.test(proof.numeral.digits)) {
      warnings.push(
        `Line ${grouped.line}: "${grouped.numeral.text}" was read as ${valueOf(grouped.numeral, mark)}, ` +
          `since "${proof.numeral.text}" on line ${proof.line} shows the decimal mark.`,
      )
    }
    return mark
  }
  if (numeral.digits.includes(',')) throw inputError(`line ${line}: ${doubt}; ${fix}`)
  const hundreds = all.some(({ numeral }) => !numeral.mark && numeral.digits.length === 3)
  if (separator === ';' || hundreds) {
    warnings.push(`Line ${line}: ${doubt}, and was read as ${Number(small)}. Otherwise write ${large}.`)
  }
  return '.'
}
