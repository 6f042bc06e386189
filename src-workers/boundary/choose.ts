import type { BoundaryReport } from '../../src-shared/result'
import type { BoundaryChoice } from '../../src-shared/scene/schema'
import { minus, modulus, type Complex } from '../math/complex'
import { modeDecay } from '../waves/mode-decay'
import type { AbsorbingBoundary, ArtificialCircle } from './absorbing-boundary'
import { dirichletToNeumann } from './dirichlet-to-neumann'
import { karp } from './karp'
import { karpAsymptotic } from './karp-asymptotic'
import { baylissTurkel, feng, liCendes } from './local-conditions'

/**
 * The boundary on a circle around a body of unit radius, which may spoil the far field by `accuracy`. A scheme with
 * evenly spaced rays says what it makes of the modes; its differences in θ enter any boundary that the user names.
 */
export function chooseBoundary(
  choice: BoundaryChoice,
  wavenumber: number,
  radius: number,
  accuracy: number,
  { order: most = Infinity, squareOf }: Partial<Pick<ArtificialCircle, 'order' | 'squareOf'>> = {},
): AbsorbingBoundary {
  // A mode that the boundary mistreats must cross the gap twice to reach the far field, and once to reach a probe.
  const decay = modeDecay(wavenumber, 1, radius, accuracy ** 0.75).slice(0, most + 1)
  const circle = { wavenumber, radius, order: decay.length - 1 }
  return choice.type === 'auto'
    ? boundaryOn(circle, shortestKarp(circle, decay, accuracy))
    : boundaryOn({ ...circle, squareOf }, choice)
}

export function boundaryOn(circle: ArtificialCircle, report: BoundaryReport): AbsorbingBoundary {
  if (report.type === 'dtn') return dirichletToNeumann(circle)
  const squares = Array.from({ length: circle.order + 1 }, (_, m) => circle.squareOf?.(m) ?? m * m)
  return { report, squares, symbols: squares.map((square) => symbolOf(report, circle, square)) }
}

function symbolOf(
  choice: Exclude<BoundaryReport, { type: 'dtn' }>,
  { wavenumber, radius }: ArtificialCircle,
  mSquared: number,
): Complex {
  switch (choice.type) {
    case 'karp':
      return karp(wavenumber, radius, choice.terms, mSquared)
    case 'karp-asymptotic':
      return karpAsymptotic(wavenumber, radius, choice.terms, mSquared)
    case 'bayliss-turkel':
      return baylissTurkel(wavenumber, radius, choice.order, mSquared)
    case 'li-cendes':
      return liCendes(wavenumber, radius, mSquared)
    case 'feng':
      return feng(wavenumber, radius, choice.order, mSquared)
  }
}

/** Karp's expansion with enough terms. Its sums cancel by about exp(kR/2), so on a large circle none will do. */
function shortestKarp(circle: ArtificialCircle, decay: number[], accuracy: number): BoundaryReport {
  const exact = dirichletToNeumann(circle).symbols
  const { wavenumber, radius, order } = circle
  function isAccurate(terms: number, m: number): boolean {
    const miss = minus(karp(wavenumber, radius, terms, m * m), exact[m])
    return (modulus(miss) / modulus(exact[m])) * decay[m] ** (4 / 3) <= accuracy / 10
  }
  for (let terms = Math.ceil(wavenumber) + 2; terms <= order + 1; terms = Math.ceil(1.15 * terms)) {
    // The modes just above the number of terms are the likeliest to fail, so they are tried first.
    if (decay.every((_, i) => isAccurate(terms, (terms + i) % decay.length))) return { type: 'karp', terms }
  }
  return { type: 'dtn' }
}
