import type { Outline } from '@shared/geometry/outline'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import type { GridSettings } from '@shared/grid/settings'
import { inputError } from '@shared/input-error'
import { plainGrid } from '@workers/grid/structured/plain-grid'
import { layOutDomain } from './domain'
import { FarBoundary } from './far-boundary'
import { layerDistances, layerGrid } from './layers'
import { planLevels, refineMesh, straightRays } from './levels'
import { cellsInRow, foldedColumns, type Mesh } from './mesh'
import { relaxLevel } from './relax'
import { nominalLengths, offsetWidths } from './targets'
import { inScene } from './result'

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
  const { outward } = domain.settings
  const far = new FarBoundary(domain.radius, domain.isClosed)
  const levels = planLevels(domain)
  const finest = levels[levels.length - 1]
  const offsets = offsetWidths(domain, finest)
  let smooth: Mesh | undefined
  for (const [index, level] of levels.entries()) {
    const nominal = nominalLengths(domain, level, offsets)
    const count = cellsInRow({ columns: level.columns.length, isClosed: domain.isClosed })
    smooth = smooth
      ? refineMesh(domain, smooth, levels[index - 1], level, far)
      : straightRays(domain, level, far, nominal.widths.subarray(-count))
    const refinement = finest.columns.length / level.columns.length
    const isUnfolded = yield* relaxLevel(smooth, level, nominal, far, index === 0, refinement)
    if (!isUnfolded) continue
    const rows = Math.min(outward, Math.max(12, Math.round(outward / refinement)))
    const layers = layerDistances(domain.firstHeight, domain.span, outward)
    const mesh = layerGrid(domain, level, smooth, rows, layers[Math.round(outward / rows)])
    if (foldedColumns(mesh).length > 0) continue
    if (level === finest) return inScene(domain, level, mesh)
    yield inScene(domain, level, mesh)
  }
  throw inputError('no grid without folded cells was found at these counts: use more cells along the wall and outward')
}
