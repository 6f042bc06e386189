import { decimalIn } from '@shared/text/decimal'
import { vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { tooManyParts } from '@shared/io/import/budget'
import { excerpt } from '@shared/io/import/phrases'

/** Two lines of the file: a code that says what a value means, and the value. */
export interface Group {
  code: number
  value: string
  /** Of the value. */
  line: number
}

const COMMENT = 999

/** Some programs write the decimal comma of their locale. No DXF number has thousands marks, so it is never in doubt. */
export function numberIn({ value, line }: Group): number {
  const number = decimalIn(value) ?? decimalIn(value.replace(',', '.'))
  if (number !== undefined) return number
  throw inputError(`line ${line}: "${excerpt(value)}" is not a number`)
}

/** An entity, a table entry or a section's heading: all groups from one of code 0 up to the next. */
export class DxfRecord {
  readonly groups: Group[] = []
  /** A POLYLINE's VERTEX records, or an INSERT's attributes. */
  readonly followers: DxfRecord[] = []
  private vertices = 0

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  get source(): string {
    return `the ${excerpt(this.type)} at line ${this.line}`
  }

  add(group: Group): void {
    // Each vertex has a group of code 10.
    if (group.code === 10 && ++this.vertices > LIMITS.importedParts) throw tooManyParts(this.source)
    this.groups.push(group)
  }

  private find(code: number): Group | undefined {
    return this.groups.find((group) => group.code === code)
  }

  text(code: number): string {
    const character = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16))
    return (this.find(code)?.value ?? '').replace(/\\U\+([0-9A-F]{4})/gi, character)
  }

  /** Without a fallback, the group is required. */
  number(code: number, fallback?: number): number {
    const group = this.find(code)
    if (group) return numberIn(group)
    if (fallback === undefined) throw inputError(`${this.source} lacks group code ${code}`)
    return fallback
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map(numberIn)
  }

  hasFlag(bit: number): boolean {
    return (this.number(70, 0) & bit) !== 0
  }

  /** A point's y has the code of its x plus 10, and its z plus 20. */
  point(code: number, fallback?: number): Vec {
    return vec(this.number(code, fallback), this.number(code + 10, fallback))
  }

  points(code: number): Vec[] {
    const xs = this.numbers(code)
    const ys = this.numbers(code + 10)
    if (xs.length !== ys.length) throw inputError(`${this.source} has ${xs.length} x and ${ys.length} y coordinates`)
    return xs.map((x, i) => vec(x, ys[i]))
  }
}

/** Hands over each record once it is complete, so that a file past a limit is not read to its end. */
export function* recordsOf(text: string): Generator<DxfRecord> {
  const content = text.trimEnd()
  const lines = /([^\r\n]*)(?:\r{0,2}\n|\r|$)/y
  let line = 0
  function nextLine(): string {
    line++
    return lines.exec(content)?.[1].trim() ?? ''
  }
  let record: DxfRecord | undefined
  while (lines.lastIndex < content.length) {
    const written = nextLine()
    // A value may be blank, but a code never is.
    if (written === '' || lines.lastIndex === content.length) continue
    if (!/^-?\d+$/.test(written)) throw inputError(`line ${line}: expected a DXF group code, not "${excerpt(written)}"`)
    const code = Number(written)
    const value = nextLine()
    if (code === 0) {
      if (value.toUpperCase() === 'EOF') break
      if (record) yield record
      record = new DxfRecord(value.toUpperCase(), line)
    } else if (code !== COMMENT) record?.add({ code, value, line })
  }
  if (record) yield record
}
