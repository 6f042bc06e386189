import { printParseErrorCode, visit } from 'jsonc-parser'
import { inputError, type FieldPath } from '@shared/input-error'
import { positionIn } from './text'

/** Far deeper than any of our files, and far short of overflowing the stack. */
const DEEPEST = 64
const MOST_FIELDS = 1000

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: 'this is not a valid number',
  UnexpectedEndOfNumber: 'a number needs digits after its point or exponent',
  PropertyNameExpected: 'expected a field name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon after the field name',
  CommaExpected: 'expected a comma or a closing bracket',
  CloseBraceExpected: 'expected a closing }',
  CloseBracketExpected: 'expected a closing ]',
  EndOfFileExpected: 'more follows the last closing bracket',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'this text has no closing double quote',
  InvalidUnicode: 'expected four hexadecimal digits after \\u',
  InvalidEscapeCharacter: 'a backslash in text must be written \\\\',
  InvalidCharacter: 'a tab or line break in text must be written \\t or \\n',
}

/** The slips that people make by hand or by locale, as what stands before and at the fault. */
const SLIPS = [
  { before: /,$/, at: /^[}\]]/, cause: 'remove the comma before this closing bracket' },
  { before: /\d,$/, at: /^\d/, cause: 'write decimals with a point, not a comma' },
  { before: /$/, at: /^['‘’“”„]/, cause: 'text and field names need straight double quotes (")' },
  { before: /$/, at: /^(-?\.\d|\+\d)/, cause: 'write numbers as 0.5 or -0.5, with a leading digit and no plus sign' },
  { before: /$/, at: /^[^\S \t\r\n]/, cause: 'this is a special space character; use an ordinary space' },
]

function causeOf(name: keyof typeof CAUSES, text: string, offset: number, length: number): string {
  const rest = text.slice(offset)
  const endsInToken = name.startsWith('UnexpectedEndOf') && length === rest.length
  if (endsInToken || rest.trim() === '')
    return 'the file ends too soon: it is cut short, or a closing bracket is missing'
  const before = text.slice(0, offset).trimEnd().slice(-2)
  const slip = SLIPS.find((slip) => slip.before.test(before) && slip.at.test(rest))
  return slip?.cause ?? CAUSES[name] ?? `unexpected ${JSON.stringify(rest.slice(0, Math.min(length, 20)))}`
}

/** A list or an object that is being read. */
interface Bracket {
  /** Of an object. */
  keys?: Set<string>
  /** The key or index of the current entry. */
  entry: string | number
}

/**
 * JSON.parse with errors that give the line, the column and the cause. A field given twice is an error too, and a list
 * is refused as soon as it passes `mostEntries` for its field's name.
 */
export function parseJson(text: string, mostEntries: (field: string | number) => number = () => Infinity): unknown {
  if (text.trim() === '') throw inputError('the file is empty')
  const refuse = (offset: number, cause: string): never => {
    const { line, column } = positionIn(text, offset)
    throw inputError(`line ${line}, column ${column}: ${cause}`)
  }
  const open: Bracket[] = []
  const enter = (offset: number, bracket: Bracket): void => {
    if (open.push(bracket) > DEEPEST) refuse(offset, `brackets are nested more than ${DEEPEST} deep`)
  }
  const leave = (): void => void open.pop()
  const pathOfInnermost = (): FieldPath => open.slice(0, -1).map(({ entry }) => entry)
  visit(
    text,
    {
      onObjectBegin: (offset) => enter(offset, { keys: new Set(), entry: '' }),
      onArrayBegin: (offset) => enter(offset, { entry: 0 }),
      onObjectEnd: leave,
      onArrayEnd: leave,
      onSeparator() {
        const list = open[open.length - 1]
        if (typeof list.entry !== 'number') return
        const most = mostEntries(open.at(-2)?.entry ?? '')
        if (++list.entry >= most) throw inputError(`has more entries than the limit of ${most}`, pathOfInnermost())
      },
      onObjectProperty(key, offset) {
        const object = open[open.length - 1]
        if (object.keys?.has(key)) refuse(offset, `${JSON.stringify(key)} is given twice`)
        if (object.keys?.size === MOST_FIELDS) refuse(offset, `an object has more than ${MOST_FIELDS} fields`)
        object.keys?.add(key)
        object.entry = key
      },
      onError: (code, offset, length) =>
        refuse(offset, `not valid JSON: ${causeOf(printParseErrorCode(code), text, offset, length)}`),
    },
    { disallowComments: true },
  )
  return JSON.parse(text)
}
