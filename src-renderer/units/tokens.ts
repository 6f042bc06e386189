/** Its message is shown under the field. */
export class EntryError extends Error {}

export type Token = { kind: 'number'; text: string; value: number } | { kind: 'name' | 'sign'; text: string }

const NUMERAL = String.raw`(?:\d+(?:[.,]\d+)*\.?|[.,]\d+)(?:[eE][+-]?\d+)?`
const NAME = String.raw`(?:m|ft)/s\b|rad/mm?\b|log10|atan2|\p{L}+|[°%'"]`
const TOKEN = new RegExp(`(${NUMERAL})|(${NAME})|\\S`, 'gu')

/** Other ways of writing the same, among them those that the workbench itself prints. */
const SPELLINGS: [RegExp, string][] = [
  [/[−–]/g, '-'],
  [/\*\*/g, '^'],
  [/[×·]/g, '*'],
  [/÷/g, '/'],
  [/π/g, ' pi '],
  [/λ/g, ' lambda '],
  [/μ/g, 'µ'],
  [/[″”]/g, '"'],
  [/[′’]/g, "'"],
  [/(?<=\d)\s+1\/(?=\p{L})/gu, '/'],
]

function valueOf(numeral: string): number {
  const digits = numeral.replace(/e.*/i, '')
  if (/[.,].*[.,]/.test(digits)) throw new EntryError(`Write ${numeral} without separators of thousands.`)
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new EntryError(`${digits} could be ${digits.replace(',', '')} or ${Number(digits.replace(',', '.'))}.`)
  }
  return Number(numeral.replace(',', '.'))
}

/** A comma between digits is a decimal point, unless it could as well mark thousands. */
export function tokenise(text: string): Token[] {
  const plain = SPELLINGS.reduce((done, [from, to]) => done.replace(from, to), text)
  return [...plain.matchAll(TOKEN)].map(([token, numeral, name]): Token => {
    if (numeral) return { kind: 'number', text: token, value: valueOf(numeral) }
    return { kind: name ? 'name' : 'sign', text: token }
  })
}
