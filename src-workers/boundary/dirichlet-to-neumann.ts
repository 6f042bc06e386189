import { hankelRatios } from '@workers/math/bessel'
import { complex } from '@workers/math/complex'
import type { AbsorbingBoundary, ArtificialCircle } from './absorbing-boundary'

/** The exact condition, k H′_m(kR)/H_m(kR) = m/R − k H_{m+1}/H_m, which is the limit of Karp's expansion. */
export function dirichletToNeumann({ wavenumber, radius, highestMode }: ArtificialCircle): AbsorbingBoundary {
  const { re, im } = hankelRatios(highestMode, wavenumber * radius)
  return {
    report: { type: 'dtn' },
    symbols: Array.from({ length: highestMode + 1 }, (_, m) =>
      complex(m / radius - wavenumber * re[m], -wavenumber * im[m]),
    ),
  }
}
