import type { BoundaryChoice } from '../../src-shared/scene/schema'
import { minus, modulus } from '../math/complex'
import { modeDecay } from '../waves/mode-decay'
import type { AbsorbingBoundary, ArtificialCircle } from './absorbing-boundary'
import { dirichletToNeumann } from './dirichlet-to-neumann'
import { karp, karpSymbol } from './karp'

/** The boundary on a circle around a body of unit radius, which may spoil the far field by `accuracy`. */
export function chooseBoundary(
  choice: BoundaryChoice,
  wavenumber: number,
  radius: number,
  accuracy: number,
): AbsorbingBoundary {
  // A mode that the boundary mistreats must cross the gap twice to reach the far field, and once to reach a probe.
  const decay = modeDecay(wavenumber, 1, radius, accuracy ** 0.75)
  const circle = { wavenumber, radius, order: decay.length - 1 }
  switch (choice.type) {
    case 'dtn':
      return dirichletToNeumann(circle)
    case 'karp':
      return karp(circle, choice.terms)
    case 'auto':
      return shortestKarp(circle, decay, accuracy)
  }
}

/** Karp's expansion with enough terms. Its sums cancel by about exp(kR/2), so on a large circle none will do. */
function shortestKarp(circle: ArtificialCircle, decay: number[], accuracy: number): AbsorbingBoundary {
  const exact = dirichletToNeumann(circle)
  const { wavenumber, radius, order } = circle
  function isAccurate(terms: number, m: number): boolean {
    const miss = minus(karpSymbol(wavenumber, radius, m, terms), exact.symbols[m])
    return (modulus(miss) / modulus(exact.symbols[m])) * decay[m] ** (4 / 3) <= accuracy / 10
  }
  for (let terms = Math.ceil(wavenumber) + 2; terms <= order + 1; terms = Math.ceil(1.15 * terms)) {
    // The modes just above the number of terms are the likeliest to fail, so they are tried first.
    if (decay.every((_, i) => isAccurate(terms, (terms + i) % decay.length))) return karp(circle, terms)
  }
  return exact
}
