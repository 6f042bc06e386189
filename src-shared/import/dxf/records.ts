import { vec, type Vec } from '../../geometry/vec'
import { inputError } from '../../input-error'
import { excerpt } from '../phrases'

/** Two lines of the file: a code that says what a value means, and the value. */
export interface Group {
  code: number
  value: string
  /** Of the value. */
  line: number
}

const COMMENT = 999
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

export function numberIn({ value, line }: Group): number {
  if (NUMBER.test(value) && Number.isFinite(Number(value))) return Number(value)
  const hint = /^[+-]?\d+,\d+$/.test(value) ? '; DXF needs a decimal point' : ''
  throw inputError(`line ${line}: "${excerpt(value)}" is not a number${hint}`)
}

/** An entity, a table entry or a section's heading: all groups from one of code 0 up to the next. */
export class DxfRecord {
  readonly groups: Group[] = []
  /** A POLYLINE's VERTEX records, or an INSERT's attributes. */
  readonly followers: DxfRecord[] = []

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  get source(): string {
    return `the ${excerpt(this.type)} at line ${this.line}`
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
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)]
    if (xs.length !== ys.length) throw inputError(`${this.source} has ${xs.length} x and ${ys.length} y coordinates`)
    return xs.map((x, i) => vec(x, ys[i]))
  }
}

export function recordsOf(text: string): DxfRecord[] {
  const lines = text.trimEnd().split(/\r*\n|\r/)
  const records: DxfRecord[] = []
  for (let i = 0; i + 1 < lines.length; i += 2) {
    // A value may be blank, but a code never is.
    while (lines[i].trim() === '') i++
    const [code, value] = [lines[i].trim(), lines.at(i + 1)?.trim() ?? '']
    if (!/^-?\d+$/.test(code)) throw inputError(`line ${i + 1}: expected a DXF group code, not "${excerpt(code)}"`)
    if (Number(code) === 0 && value.toUpperCase() === 'EOF') break
    if (Number(code) === 0) records.push(new DxfRecord(value.toUpperCase(), i + 2))
    else if (Number(code) !== COMMENT) records.at(-1)?.groups.push({ code: Number(code), value, line: i + 2 })
  }
  return records
}
