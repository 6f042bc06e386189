import type { BoundaryChoice } from '@shared/document/schema'
import type { BoundaryReport } from '@shared/results/result'
import { complex, minus, modulus, type Complex } from '@workers/math/complex'
import { modeDecay } from '@workers/waves/mode-decay'
import type { AbsorbingBoundary, ArtificialCircle } from './absorbing-boundary'
import { dirichletToNeumann } from './dirichlet-to-neumann'
import { karp } from './karp'
import { karpAsymptotic } from './karp-asymptotic'
import { baylissTurkel, feng, johnsenLynch, liCendes } from './local-conditions'

/**
 * The boundary on a circle around a body of unit radius, which may spoil the far field by `accuracy`. A scheme with
 * evenly spaced rays says what it makes of the modes; its differences in θ enter any boundary that the user names.
 */
export function chooseBoundary(
  choice: BoundaryChoice,
  wavenumber: number,
  radius: number,
  accuracy: number,
  { highestMode: most = Infinity, squareOf }: Partial<Pick<ArtificialCircle, 'highestMode' | 'squareOf'>> = {},
): AbsorbingBoundary {
  // A mode that the boundary mistreats must cross the gap twice to reach the far field, and once to reach a probe.
  const decay = modeDecay(wavenumber, 1, radius, accuracy ** 0.75).slice(0, most + 1)
  const circle = { wavenumber, radius, highestMode: decay.length - 1 }
  return choice.type === 'auto'
    ? boundaryOn(circle, shortestKarp(circle, decay, accuracy))
    : boundaryOn({ ...circle, squareOf }, choice)
}

export function boundaryOn(circle: ArtificialCircle, report: BoundaryReport): AbsorbingBoundary {
  if (report.type === 'dtn') return dirichletToNeumann(circle)
  const squares = Array.from({ length: circle.highestMode + 1 }, (_, m) => circle.squareOf?.(m) ?? m * m)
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
    case 'pml':
      throw new Error('A matched layer closes a box, not a circle.')
    case 'wilcox':
      throw new Error("Wilcox's expansion holds on a sphere, not on a circle.")
    case 'bayliss-turkel':
      return baylissTurkel(wavenumber, radius, choice.order, mSquared)
    case 'li-cendes':
      return liCendes(wavenumber, radius, mSquared)
    case 'feng':
      return feng(wavenumber, radius, choice.order, mSquared)
    case 'sommerfeld':
      return complex(0, wavenumber)
    case 'johnsen-lynch':
      return johnsenLynch(wavenumber, radius, mSquared)
  }
}

function shortestKarp(circle: ArtificialCircle, decay: number[], accuracy: number): BoundaryReport {
  const { wavenumber, radius } = circle
  const symbolOf = (terms: number, m: number): Complex => karp(wavenumber, radius, terms, m * m)
  const terms = fewestTerms(symbolOf, dirichletToNeumann(circle).symbols, decay, wavenumber, accuracy)
  return terms ? { type: 'karp', terms } : { type: 'dtn' }
}

/** Enough terms of a farfield expansion. Its sums cancel by about exp(kR/2), so on a large circle none will do. */
export function fewestTerms(
  symbolOf: (terms: number, m: number) => Complex,
  exact: Complex[],
  decay: number[],
  wavenumber: number,
  accuracy: number,
): number | null {
  const isAccurate = (terms: number, m: number): boolean =>
    (modulus(minus(symbolOf(terms, m), exact[m])) / modulus(exact[m])) * decay[m] ** (4 / 3) <= accuracy / 10
  for (let terms = Math.ceil(wavenumber) + 2; terms <= decay.length; terms = Math.ceil(1.15 * terms)) {
    // The modes just above the number of terms are the likeliest to fail, so they are tried first.
    if (decay.every((_, i) => isAccurate(terms, (terms + i) % decay.length))) return terms
  }
  return null
}
