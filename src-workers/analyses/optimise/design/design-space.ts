import { scenesByFrequency } from '@shared/analyses/optimise/goal'
import type { Goal, VariedParameter } from '@shared/analyses/optimise/schema'
import { checkScene } from '@shared/document/check'
import type { SceneDocument } from '@shared/document/document'
import { bindingsOf, withValuesAt, type Binding } from '@shared/document/formulas'
import { parameterValues, unknownParameter, withParameters } from '@shared/document/parameters'
import { wavelengthOf } from '@shared/document/quantities'
import { evaluated, resolve, sceneFieldsOf } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { inputError, within, type FieldPath } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { Candidate } from './candidate'
import { FreeOutline } from './free-outline'

/** The design that a small step in one variable gives. */
export interface Neighbour {
  candidate: Candidate
  step: number
}

interface Change {
  path: FieldPath
  value: unknown
}

/** Geometry is differenced over this share of a variable's half range: well above the 12 digits of the gallery's shapes. */
const STEP = 1e-6
/** A step is measured with its slope along the outline too, over this many points, so that early steps are smooth. */
const SMOOTHING = 1.5

/** All the designs that a goal may choose from, as variables from −1 to 1: first the parameters, then the outlines' points. */
export class DesignSpace {
  readonly parameters: VariedParameter[] = []
  /** Each with its place in `vary`, its part among a candidate's, and its first variable. */
  readonly outlines: { free: FreeOutline; entry: number; part: number; first: number }[] = []
  readonly names: string[]
  readonly start: Float64Array
  /** As it was drawn. */
  readonly original: Candidate
  private readonly document: SceneDocument
  private readonly fields: SceneDocument
  private readonly bindings: Binding[]
  private last?: { x: Float64Array; neighbours: Neighbour[] }

  /** Throws InputError. */
  constructor(document: SceneDocument, goal: Pick<Goal, 'vary' | 'frequencies'>) {
    const scene = resolve(document)
    const values = parameterValues(document)
    const wavelength = Math.min(...scenesByFrequency(goal, scene).map(wavelengthOf))
    this.original = new Candidate(scene)
    if (goal.vary.length === 0)
      throw inputError('nothing is varied; name a parameter or an outline', ['optimise', 'vary'])
    let first = goal.vary.filter((item) => 'parameter' in item).length
    goal.vary.forEach((item, entry) =>
      within(['optimise', 'vary', entry], () => {
        if ('parameter' in item) return this.addParameter(item, Object.keys(values))
        const part = this.partOf(item.outline, item.part)
        const free = new FreeOutline(item, scene, this.original.parts[part], wavelength)
        this.outlines.push({ free, entry, part, first })
        first += free.variables
      }),
    )
    this.names = [
      ...this.parameters.map(({ parameter }) => parameter),
      ...this.outlines.flatMap(({ free, part }) =>
        Array<string>(free.variables).fill(`the outline of ${this.original.parts[part].label}`),
      ),
    ]
    this.start = new Float64Array(first)
    this.parameters.forEach(({ parameter, from, to }, i) => {
      this.start[i] = Math.min(1, Math.max(-1, (2 * values[parameter] - from - to) / (to - from)))
    })

    // A free outline replaces its gallery entry and its formulas, and its pieces are numbered anew.
    const settled = this.outlines.flatMap(({ free }): Change[] => [
      { path: [...free.path, 'preset'], value: undefined },
      ...free.edgePieces().map((value, i) => ({ path: [...free.path, 'edges', i, 'pieces'], value })),
    ])
    this.document = withValuesAt(document, [...settled, ...this.shapesAt(this.start)])
    this.fields = sceneFieldsOf(this.document)
    this.bindings = bindingsOf(this.document)
  }

  /** Throws an InputError if there are too many variables to search among. */
  checkSize(): void {
    if (this.start.length <= LIMITS.designVariables) return
    const message = `there are ${this.start.length} variables, and the limit is ${LIMITS.designVariables}; give the outlines fewer "points"`
    throw inputError(message, ['optimise', 'vary'])
  }

  valuesAt(x: Float64Array): Record<string, number> {
    const valueOf = ({ from, to }: VariedParameter, share: number): number =>
      (from * (1 - share) + to * (1 + share)) / 2
    return Object.fromEntries(this.parameters.map((item, i) => [item.parameter, valueOf(item, x[i])]))
  }

  documentAt(x: Float64Array): SceneDocument {
    return withValuesAt(withParameters(this.document, this.valuesAt(x)), this.shapesAt(x))
  }

  /** Throws an InputError if a formula has no value there. */
  candidateAt(x: Float64Array): Candidate {
    return new Candidate(withValuesAt(this.sceneWith(x), this.shapesAt(x)))
  }

  /** The same, with its numbers checked against their limits. */
  checkedAt(x: Float64Array): Candidate {
    const candidate = this.candidateAt(x)
    if (this.bindings.length > 0) checkScene(candidate.scene, this.bindings)
    return candidate
  }

  /** One for each variable, a step toward the middle of its range. */
  neighboursOf(x: Float64Array): Neighbour[] {
    if (this.last?.x === x) return this.last.neighbours
    const shapes = this.shapesAt(x)
    const base = withValuesAt(this.sceneWith(x), shapes)
    const neighbours = Array.from(x, (value, i) => {
      const step = value > 0 ? -STEP : STEP
      const moved = x.with(i, value + step)
      const outline = this.outlines.findLast(({ first }) => first <= i)
      const scene = outline
        ? withValuesAt(base, this.shapesAt(moved, [outline]))
        : withValuesAt(this.sceneWith(moved), shapes)
      return { candidate: new Candidate(scene), step }
    })
    this.last = { x, neighbours }
    return neighbours
  }

  /** The identity, plus the squared differences between neighbouring points of each outline. */
  metric(): Float64Array[] {
    const rows = Array.from(this.start, (_, i) => this.start.map((_, j) => Number(i === j)))
    for (const { free, first } of this.outlines) {
      const { variableOf, variables } = free
      const weight = (SMOOTHING ** 2 * variables) / variableOf.filter((variable) => variable >= 0).length
      variableOf.forEach((own, station) => {
        const pair = [own, variableOf[(station + 1) % variableOf.length]]
        pair.forEach((a, i) =>
          pair.forEach((b, j) => a >= 0 && b >= 0 && (rows[first + a][first + b] += i === j ? weight : -weight)),
        )
      })
    }
    return rows
  }

  private sceneWith(x: Float64Array): Scene {
    return evaluated(this.fields, this.bindings, parameterValues(withParameters(this.document, this.valuesAt(x))))
  }

  private shapesAt(x: Float64Array, outlines = this.outlines): Change[] {
    return outlines.map(({ free, first }) => ({
      path: [...free.path, 'shape'],
      value: free.shapeAt(x.subarray(first)),
    }))
  }

  private addParameter(item: VariedParameter, known: string[]): void {
    const { parameter, from, to } = item
    if (!known.includes(parameter)) throw inputError(unknownParameter(parameter, known), ['parameter'])
    if (this.parameters.some((other) => other.parameter === parameter))
      throw inputError(`"${parameter}" is varied twice`)
    if (!(from < to)) throw inputError(`"${parameter}" has no room to vary: ${to} is not above ${from}`, ['to'])
    this.parameters.push(item)
  }

  private partOf(obstacle: number, part: number | undefined): number {
    const { obstacles } = this.original.scene
    if (obstacle >= obstacles.length)
      throw inputError(`there is no obstacle ${obstacle}: they count from 0 to ${obstacles.length - 1}`, ['outline'])
    if (part !== undefined && !obstacles[obstacle].parts?.[part])
      throw inputError(`this obstacle has no part ${part}; they count from 0`, ['part'])
    const index = this.original.indexOf({ obstacle, part: part === undefined ? 0 : part + 1 })
    if (this.outlines.some((other) => other.part === index))
      throw inputError(`the outline of ${this.original.parts[index].label} is varied twice`)
    return index
  }
}
