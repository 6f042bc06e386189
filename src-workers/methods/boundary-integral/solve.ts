import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Stage } from '@shared/results/result'
import { accumulate, complexVector, type ComplexVector } from '@workers/math/complex'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { adapt } from './adapt'
import { elementsOf, frontPanels, knownDensities, type Element } from './element'
import { scatteredField } from './field'
import { assemble } from './formulation'
import { solveSystem, type Density } from './linear-solve'
import { coarsestSpans, resolve, tightened, unknownsOf, type Span } from './mesh'
import { decidingShare } from './wall'
import type { WallProblem } from './wall-problem'

export interface Observer {
  enter(stage: Stage): unknown
  advance(fraction: number): void
}

const MOST_ROUNDS = 8
/** The quadrature is cheap, and thin parts and resonances magnify its error. */
const QUADRATURE_MARGIN = 1e-4

/** A solution for each accuracy in turn. Each has more nodes than the last on every panel, and closer quadrature. */
export function* solutions(problem: WallProblem, accuracies: number[], observer?: Observer): Generator<ScatteredField> {
  const { walls, sources, probes } = problem
  let spans = walls.flatMap(coarsestSpans)
  for (const accuracy of accuracies) {
    observer?.enter('grid')
    spans = resolve(spans, { accuracy, sources }, LIMITS.boundaryUnknowns)
    // A first solution is of no use without a second to compare it with.
    checkSize(accuracy === accuracies[0] ? spans.flatMap(tightened) : spans)
    for (let round = 1; ; round++) {
      const { elements, density } = solveOn(spans, problem, accuracy, observer)
      // Each round needs a larger indicated error to refine again, since the indicator is rough and the passes are compared anyway.
      const finer =
        round < MOST_ROUNDS
          ? adapt(elements, withDriving(elements, density, problem), probes, accuracy * round ** 1.5)
          : null
      if (!finer || unknownsOf(finer) > LIMITS.boundaryUnknowns) {
        yield scatteredField(elements, density, problem)
        break
      }
      spans = finer
    }
    spans = spans.flatMap(tightened)
  }
}

/** The unknown densities, and after them those of the vibrating walls. */
function withDriving(elements: Element[], { values }: Density, { incident, fluid }: WallProblem): ComplexVector {
  return accumulate(knownDensities(elements, incident, fluid.wavenumber).driving, values)
}

function checkSize(spans: Span[]): void {
  if (unknownsOf(spans) <= LIMITS.boundaryUnknowns) return
  const limit = LIMITS.boundaryUnknowns.toLocaleString('en')
  throw inputError(`boundary integrals would need more than their limit of ${limit} unknowns`, ['obstacles'])
}

function solveOn(
  spans: Span[],
  { walls, fluid: { wavenumber }, incident }: WallProblem,
  accuracy: number,
  observer?: Observer,
): { elements: Element[]; density: Density } {
  if (spans.length === 0) return { elements: [], density: { values: complexVector(0), residual: 0, iterations: 0 } }
  // A small hard body scatters only ka of the field on its wall.
  const faintness = wavenumber * Math.min(...walls.map((wall) => wall.scale * decidingShare(wall)))
  const quadrature = Math.max(1e-15, QUADRATURE_MARGIN * accuracy * faintness)
  const elements = elementsOf(spans, quadrature)
  observer?.enter('assembly')
  const system = assemble(elements, incident, wavenumber, (fraction) => observer?.advance(fraction))
  observer?.enter('factorisation')
  return { elements, density: solveSystem(system, frontPanels(elements), Math.max(1e-14, quadrature)) }
}
