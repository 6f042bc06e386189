import { fromPreset, GALLERY, presetOf } from '@shared/geometry/gallery'
import { scaling } from '@shared/geometry/affine'
import { mapSegment } from '@shared/geometry/segment'
import { tidy } from '@shared/io/import/candidate'
import type { Obstacle, Pair, Shape } from '@shared/document/schema'
import { segmentsOf, shapeOfSegments } from './segments'

export type Form = Pick<Obstacle, 'shape' | 'preset'>

/**
 * Scales a shape along its own axes; a negative factor mirrors it. Exact, but that a spline stretched unevenly is
 * drawn afresh through its stretched points.
 */
export function stretchedShape(shape: Shape, x: number, y: number): Shape {
  switch (shape.type) {
    case 'circle':
    case 'ellipse': {
      const [a, b] = shape.type === 'circle' ? [shape.radius, shape.radius] : shape.semiAxes
      const semiAxes: Pair = [tidy(Math.abs(a * x)), tidy(Math.abs(b * y))]
      const staysRound = shape.type === 'circle' && semiAxes[0] === semiAxes[1]
      return staysRound ? { type: 'circle', radius: semiAxes[0] } : { type: 'ellipse', semiAxes }
    }
    case 'polygon':
    case 'spline':
      return { ...shape, points: shape.points.map((point) => [tidy(point[0] * x), tidy(point[1] * y)]) }
    case 'curve':
      return { type: 'curve', x: multiplied(shape.x, x), y: multiplied(shape.y, y) }
    case 'path':
      return shapeOfSegments(segmentsOf(shape).map((segment) => mapSegment(scaling(x, y), segment)))
  }
}

/** A leading factor takes up the new one, so that a formula does not grow with every edit. */
function multiplied(formula: string, factor: number): string {
  if (factor === 1) return formula
  const [, leading, rest] = /^(-?\d+\.?\d*(?:e[+-]?\d+)?)\*(?!\*)(.*)$/s.exec(formula) ?? []
  if (rest === undefined || !isProduct(rest)) return `${tidy(factor)}*(${formula})`
  return `${tidy(Number(leading) * factor)}*${rest}`
}

function isProduct(formula: string): boolean {
  let depth = 0
  for (const sign of formula) {
    depth += sign === '(' ? 1 : sign === ')' ? -1 : 0
    if (depth === 0 && '+-−'.includes(sign)) return false
  }
  return true
}

/** A gallery shape keeps its parameters when it is scaled evenly or mirrored in its x axis. */
export function stretchedForm(form: Form, x: number, y: number): Form {
  const preset = x === Math.abs(y) ? presetOf(form) : null
  if (preset) {
    const { mirrored } = GALLERY[preset.name]
    const sized = { ...preset.parameters, size: tidy(preset.parameters.size * x) }
    const parameters = y < 0 && mirrored ? mirrored(sized) : sized
    if (parameters) return fromPreset({ ...preset, parameters })
  }
  return { shape: stretchedShape(form.shape, x, y) }
}
