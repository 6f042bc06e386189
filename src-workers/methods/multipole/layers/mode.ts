import { luFactor, luSolve, multiply } from '@workers/linalg/dense'
import { complexMatrix, type Matrix } from '@workers/linalg/matrix'
import {
  accumulate,
  entry,
  type ComplexVector,
  complex,
  minus,
  modulus,
  over,
  plus,
  scaled,
  times,
  type Complex,
} from '@workers/math/complex'
import type { ImpenetrableWall } from '@workers/waves/wall-condition'
import type { Kind, LayerWaves, State } from './layer-waves'

/** One mode of a layered body. */
export interface LayeredMode {
  /** βR in ∂u/∂r + βu = 0, just outside. */
  load: Complex
  /** In each layer, the amplitudes of the pressure's two radial waves, for a unit pressure outside. */
  pressures: Record<Kind, Complex>[]
}

/** Something that is the same on both sides of an interface, or zero on a wall. */
type Condition = (state: State) => Complex

const ZERO = complex(0)
const radial: Condition = (state) => state.radial
const tangential: Condition = (state) => state.tangential
const normalStress: Condition = (state) => state.normalStress
const shearStress: Condition = (state) => state.shearStress

/**
 * Works from the inside out. Each regular wave of a layer is answered by outgoing waves in it and by the motions that
 * all within it allows; together they are the motions that the next layer meets.
 */
export function solveMode(
  layers: LayerWaves[],
  core: ImpenetrableWall | undefined,
  wavenumber: number,
  n: number,
): LayeredMode {
  let allowed: State[] = []
  const answers = layers.map((layer, i) => {
    const regular = layer.states('regular', 'atOuter', n)
    if (i === 0 && !core) {
      allowed = regular
      return regular.map(() => [])
    }
    const conditions =
      i === 0 && core
        ? wallConditions(core, layer, wavenumber, n)
        : interfaceConditions(layers[i - 1].hasShear(n), layer.hasShear(n))
    const unknown = [...layer.states('outgoing', 'atInner', n), ...allowed]
    const amplitudes = cancel(conditions, unknown, layer.states('regular', 'atInner', n))
    const outgoing = layer.states('outgoing', 'atOuter', n)
    allowed = regular.map((state, j) => mixture([state, ...outgoing], [complex(1), ...amplitudes[j]]))
    return amplitudes
  })

  // The fluid outside slips, so it meets the one motion that has no shear stress.
  const slipping = allowed.length === 1 ? [complex(1)] : [allowed[1].shearStress, scaled(allowed[0].shearStress, -1)]
  const outside = mixture(allowed, slipping)
  const pressure = scaled(outside.normalStress, -1 / layers[layers.length - 1].compressional.outerRadius ** 2)
  let weights = slipping.map((weight) => over(weight, pressure))
  const pressures: LayeredMode['pressures'] = []
  for (let i = layers.length - 1; i >= 0; i--) {
    const layer = layers[i]
    const caused = answers[i][0].map((_, row) =>
      dot(
        answers[i].map((answer) => answer[row]),
        weights,
      ),
    )
    const pressureOf = (kind: Kind, [first = ZERO, second = ZERO]: Complex[]): Complex =>
      times(layer.pressureFactor, layer.isMixed(kind) ? plus(first, second) : first)
    pressures[i] = {
      regular: pressureOf('regular', weights),
      outgoing: pressureOf('outgoing', caused.slice(0, weights.length)),
    }
    weights = caused.slice(weights.length).map((weight) => scaled(weight, -1))
  }
  return { load: over(scaled(outside.radial, -1), pressure), pressures }
}

/** Solids are welded to each other, and a fluid slips on a solid. */
function interfaceConditions(isSolidWithin: boolean, isSolid: boolean): Condition[] {
  if (isSolidWithin && isSolid) return [radial, normalStress, shearStress, tangential]
  return isSolidWithin || isSolid ? [radial, normalStress, shearStress] : [radial, normalStress]
}

/** A solid is free against a soft wall and welded to a hard one. In a fluid, (∂u/∂r)/ρ + βu = 0. */
function wallConditions(wall: ImpenetrableWall, layer: LayerWaves, wavenumber: number, n: number): Condition[] {
  if (layer.hasShear(n)) return wall.kind === 'dirichlet' ? [normalStress, shearStress] : [radial, tangential]
  if (wall.kind === 'dirichlet') return [normalStress]
  const compliance = scaled(wall.beta, 1 / (wavenumber * layer.compressional.innerRadius))
  return [(state) => minus(state.radial, times(compliance, state.normalStress))]
}

const dot = (values: Complex[], weights: Complex[]): Complex =>
  values.reduce((sum, value, i) => plus(sum, times(value, weights[i])), ZERO)

function mixture(states: State[], weights: Complex[]): State {
  const mixed = (condition: Condition): Complex => dot(states.map(condition), weights)
  return {
    radial: mixed(radial),
    tangential: mixed(tangential),
    normalStress: mixed(normalStress),
    shearStress: mixed(shearStress),
  }
}

/** For each given state, the amplitudes of the unknown ones that cancel it in every condition. */
function cancel(conditions: Condition[], unknown: State[], given: State[]): Complex[][] {
  const size = conditions.length
  const matrix = complexMatrix(size, size)
  const loads = complexMatrix(size, given.length)
  // Stresses and displacements differ by many powers of ten, so pivots are chosen among rows of like size.
  const sizes = unknown.map((state) => Math.max(...conditions.map((condition) => modulus(condition(state)))))
  conditions.forEach((condition, row) => {
    const weight = 1 / Math.max(...unknown.map((state, j) => modulus(condition(state)) / sizes[j]))
    unknown.forEach((state, j) => {
      ;({ re: matrix.re[row * size + j], im: matrix.im[row * size + j] } = scaled(condition(state), weight / sizes[j]))
    })
    given.forEach((state, j) => {
      const at = row * given.length + j
      ;({ re: loads.re[at], im: loads.im[at] } = scaled(condition(state), -weight))
    })
  })
  const factors = luFactor(matrix)
  const solved = (right: Matrix): ComplexVector => planesOf(luSolve(factors, right))
  const first = solved(loads)
  // One step of refinement makes each equation hold to the round-off of its own terms (Skeel 1980). A small body is
  // moved almost rigidly, and the stresses that move it would be lost beside its displacement.
  const residual = accumulate(loads, planesOf(multiply(matrix, { ...loads, ...first })), -1)
  const amplitudes = accumulate(first, solved(residual))
  return given.map((_, j) => sizes.map((size, row) => scaled(entry(amplitudes, row * given.length + j), 1 / size)))
}

const planesOf = ({ re, im }: Matrix): ComplexVector => ({ re, im: im ?? new Float64Array(re.length) })
