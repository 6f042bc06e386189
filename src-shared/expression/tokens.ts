/** An expression that cannot be read or worked out. The message is a whole sentence. */
export class ExpressionError extends Error {}

/**
 * A scene file holds formulas, which are plain arithmetic. What is typed into a field is an entry, which may also have
 * units, products without a sign such as 2 pi, and decimal commas.
 */
export type Notation = 'formula' | 'entry'

export type Token = { kind: 'number'; text: string; value: number } | { kind: 'name' | 'sign'; text: string }

const EXPONENT = String.raw`(?:[eE][+-]?\d+)?`
const WORD = String.raw`[\p{L}_][\p{L}\d_]*`
const UNIT = String.raw`(?:m|ft)/s\b|rad/mm?\b|[°%'"]`

const tokenPattern = (digits: string, name: string): RegExp =>
  new RegExp(`((?:${digits})${EXPONENT})|(${name})|\\S`, 'gu')

const TOKEN: Record<Notation, RegExp> = {
  formula: tokenPattern(String.raw`\d+\.?\d*|\.\d+`, WORD),
  entry: tokenPattern(String.raw`\d+(?:[.,]\d+)*\.?|[.,]\d+`, `${UNIT}|${WORD}`),
}

const OPERATOR_SPELLINGS: [RegExp, string][] = [
  [/[−–]/g, '-'],
  [/\*\*/g, '^'],
  [/[×·]/g, '*'],
  [/÷/g, '/'],
]

/** Other ways of writing the same, among them those that the workbench itself prints. */
const SPELLINGS: Record<Notation, [RegExp, string][]> = {
  formula: [...OPERATOR_SPELLINGS, [/π/g, 'pi']],
  entry: [
    ...OPERATOR_SPELLINGS,
    [/π/g, ' pi '],
    [/λ/g, ' lambda '],
    [/μ/g, 'µ'],
    [/[″”]/g, '"'],
    [/[′’]/g, "'"],
    [/(?<=\d)\s+1\/(?=\p{L})/gu, '/'],
  ],
}

/** A comma between digits is a decimal point, unless it could as well mark thousands. */
function valueOf(numeral: string): number {
  const digits = numeral.replace(/e.*/i, '')
  if (/[.,].*[.,]/.test(digits)) throw new ExpressionError(`Write ${numeral} without separators of thousands.`)
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new ExpressionError(`${digits} could be ${digits.replace(',', '')} or ${Number(digits.replace(',', '.'))}.`)
  }
  return Number(numeral.replace(',', '.'))
}

/** The error for a token, or for the end of the text, that cannot stand where it does. */
export function unexpected(text: string | undefined, notation: Notation): ExpressionError {
  if (text === undefined) return new ExpressionError(`The ${notation} is unfinished.`)
  const lacksSign = notation === 'formula' && /^[\p{L}(]/u.test(text)
  return new ExpressionError(`Did not expect “${text}” here${lacksSign ? '; write a product as 2*t' : ''}.`)
}

export function tokenise(text: string, notation: Notation): Token[] {
  const plain = SPELLINGS[notation].reduce((done, [from, to]) => done.replace(from, to), text)
  return [...plain.matchAll(TOKEN[notation])].map(({ 0: token, 1: numeral, 2: name, index }): Token => {
    if (!numeral && !name) return { kind: 'sign', text: token }
    // A space may separate a formula's arguments, so without this check max(2t) would be read as max(2, t).
    const next = plain.charAt(index + token.length)
    if (notation === 'formula' && /[\p{L}_.]/u.test(next)) throw unexpected(next, notation)
    return name ? { kind: 'name', text: token } : { kind: 'number', text: token, value: valueOf(numeral) }
  })
}

/** A formula with each name, other than a function's, rewritten. All else stays as it was typed. */
export function withNamesReplaced(formula: string, replace: (name: string) => string): string {
  return formula.replace(TOKEN.formula, (token: string, _numeral: unknown, name: string | undefined, at: number) =>
    name && !/^\s*\(/.test(formula.slice(at + token.length)) ? replace(name) : token,
  )
}
