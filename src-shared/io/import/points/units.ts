import { LENGTH_UNITS, type LengthUnit } from '@shared/io/import/types'

const SPELLINGS: Record<LengthUnit, string> = {
  um: '[uµμ]m|microns?|mi[ck]romet(?:er|re)s?|мкм',
  mm: 'mm|millim[eè]t(?:er|re)s?|мм|毫米|㎜',
  cm: 'cm|[cz]entim[eè]t(?:er|re)s?|см|厘米',
  m: 'm|m[eè]t(?:er|re)s?|м|米',
  km: 'km|kilom[eè]t(?:er|re)s?|км',
  in: 'inch(?:es)?|in|zoll|"|″',
  ft: "ft|feet|foot|'|′",
}
const isLengthUnit = (name: string): name is LengthUnit => name in LENGTH_UNITS
const PATTERNS = Object.keys(SPELLINGS)
  .filter(isLengthUnit)
  .map((unit) => ({ unit, pattern: new RegExp(`^(?:${SPELLINGS[unit]})\\.?$`, 'i') }))

export const unitNamed = (word: string): LengthUnit | undefined =>
  word === '' ? undefined : PATTERNS.find(({ pattern }) => pattern.test(word))?.unit

/** What stands in brackets: "mm" of "X [mm]". */
export const bracketed = (text: string): string | undefined => /[[({<]([^[({<]*?)[\])}>]/.exec(text)?.[1].trim()

/** The unit in "X [mm]", "x_mm", "x/mm", "x in mm", "Xmm" or a bare "mm". */
export function unitInHeading(heading: string): LengthUnit | undefined {
  const lastWord = (text: string): string => text.split(/[\s_/,:-]+/).at(-1) ?? ''
  const word = lastWord(bracketed(heading) ?? heading)
  return unitNamed(word) ?? unitNamed(word.replace(/^[xyz]/i, ''))
}

/** The unit in a remark such as "Units: mm", "All dimensions in inches" or "Bracket (mm)". */
export function unitInRemark(remark: string): LengthUnit | undefined {
  const subject =
    /\b(?:units?|einheit(?:en)?|unit[eé]s?|dimensions|coordinates|koordinaten|ma(?:ß|ss)e|values)(?!\p{L})/iu
  const after = remark.split(subject).at(1)
  const word = after && /^[\s:=,;"([]*(?:are\s+)?(?:(?:in|en)\s+)?(\p{L}+)/iu.exec(after)?.[1]
  const ending = /(?:[[(](\p{L}+)[\])]|\bin\s+(\p{L}+))[\s,;."]*$/iu.exec(remark)
  return unitNamed(word ?? '') ?? unitNamed(ending?.[1] ?? ending?.[2] ?? '')
}

/** The lengths in a title such as "NACA 0012, chord 100 mm". */
export function lengthsIn(remark: string): { value: number; unit: LengthUnit }[] {
  return [...remark.matchAll(/(?<![\p{L}\d.])(\d+(?:[.,]\d+)?)[ ,;\t]?(\p{L}+)(?![\p{L}\d/])/gu)].flatMap(
    ([, digits, word]) => {
      const unit = unitNamed(word)
      return unit ? [{ value: Number(digits.replace(',', '.')), unit }] : []
    },
  )
}
