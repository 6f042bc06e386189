import type { Outline } from '@shared/geometry/outline'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import type { GridSettings } from '@shared/grid/settings'
import { inputError } from '@shared/input-error'
import { plainGrid } from '@workers/grid/structured/plain-grid'
import { layOutDomain, type Domain } from './domain'
import { FarBoundary } from './far-boundary'
import { layerDistances, layerGrid, subdividedGrid } from './layers'
import { planLevels, refineMesh, straightRays, type Level } from './levels'
import { foldedCells, type Mesh } from './mesh'
import { relaxLevel } from './relax'
import { inScene, withWarnings } from './result'
import { nominalLengths, offsetWidths } from './targets'
import { repair } from './untangle'

/** A coarse grid has no fewer rows of cells than this. */
const FEWEST_COARSE_ROWS = 12

/** A grid with no folded cell round an outline in scene coordinates. Throws an InputError for an impossible request. */
export function generateBodyFittedGrid(outline: Outline, settings: GridSettings = {}): BodyFittedGrid {
  const levels = bodyFittedGridLevels(outline, settings)
  for (;;) {
    const { done, value } = levels.next()
    if (done) return value
  }
}

/** The same in steps. It yields null after each step and every coarser grid when it is ready; stop calling to cancel. */
export function* bodyFittedGridLevels(
  outline: Outline,
  settings: GridSettings = {},
): Generator<BodyFittedGrid | null, BodyFittedGrid> {
  const { generator = 'controlled' } = settings
  if (generator !== 'controlled') return plainGrid(outline, settings, generator)
  const domain = layOutDomain(outline, settings)
  const far = new FarBoundary(domain.radius, domain.isClosed, domain.symmetry)
  const levels = planLevels(domain)
  const finest = levels[levels.length - 1]
  const offsets = offsetWidths(domain, finest)
  // The last level's mesh, if it came free of folds.
  let smooth: Mesh | null = null
  for (const [index, level] of levels.entries()) {
    const nominal = nominalLengths(domain, level, offsets)
    const mesh: Mesh = smooth
      ? refineMesh(domain, smooth, levels[index - 1], level, far)
      : straightRays(domain, level, far, nominal)
    smooth = (yield* relaxLevel(mesh, level, nominal, far, smooth === null)) ? mesh : null
    if (smooth && level !== finest) yield coarseGrid(domain, level, smooth)
  }
  const grid = smooth && (yield* finishedGrid(domain, finest, smooth))
  if (grid) return grid
  throw inputError(
    `no grid of ${domain.settings.around} × ${domain.settings.outward} cells could be unfolded round this outline: ` +
      'its bays are too narrow or too winding for so few',
  )
}

function coarseGrid(domain: Domain, level: Level, smooth: Mesh): BodyFittedGrid | null {
  const { outward } = domain.settings
  const rows = Math.min(outward, Math.max(FEWEST_COARSE_ROWS, Math.round(outward / level.coarseness)))
  const firstHeight = layerDistances(domain.firstHeight, domain.span, outward)[Math.round(outward / rows)]
  const mesh = layerGrid(domain, level, smooth, rows, firstHeight)
  return inScene(domain, level, foldedCells(mesh).length === 0 ? mesh : smooth)
}

function* finishedGrid(domain: Domain, level: Level, smooth: Mesh): Generator<null, BodyFittedGrid | null> {
  const { outward } = domain.settings
  const layered = layerGrid(domain, level, smooth, outward, domain.firstHeight)
  const isUnfolded = yield* repair(layered, level.angles, new FarBoundary(domain.radius, domain.isClosed))
  const mesh = isUnfolded ? layered : subdividedGrid(domain, level, smooth, outward)
  return mesh && foldedCells(mesh).length === 0 ? withWarnings(inScene(domain, level, mesh)) : null
}
