import { complex, scaled, squared, squareRoot, times } from '@shared/complex'
import { isRevolved, waveKindOf, wavenumberOf, type WaveKind } from '@shared/document/quantities'
import type { Obstacle, Pair, Scene, Surface, Wave } from '@shared/document/schema'
import { withValuesAt } from '@shared/document/formulas'
import { surfacesOf } from '@shared/model/checks/surfaces'
import { materialOf, withMaterial, type NamedMaterial } from '@shared/model/materials'
import { isFilling, surfacesFor, usualWall } from '@shared/model/surface-choices'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import { listed } from '@shared/text/wording'
import { PLANE_WAVE } from './advanced'
import { waveOfKind } from './wave-kinds'
import { withEdges } from '@shared/geometry/sketch/edge-numbers'

const rounded = (value: number): number => Number(value.toPrecision(4))

/** A uniform fluid and a dielectric become one another with the same refractive index. */
function converted(surface: Surface, wave: Wave): Surface {
  const kind = waveKindOf(wave)
  if (surfacesFor(kind).includes(surface.type)) return surface
  if (!isFilling(surface) || kind === 'water') return usualWall(wave)
  if (surface.type === 'penetrable' && typeof surface.speedRatio === 'number') {
    const { re, im } = squared(scaled(complex(1, surface.loss ?? 0), 1 / surface.speedRatio))
    return { type: 'dielectric', permittivity: [rounded(re), rounded(im)] }
  }
  if (surface.type !== 'dielectric') return SURFACE_KINDS.dielectric.initial
  const [epsilon, mu] = [surface.permittivity, surface.permeability ?? 1].map((value: number | Pair) =>
    typeof value === 'number' ? complex(value) : complex(...value),
  )
  const index = squareRoot(times(epsilon, mu))
  const speedRatio = rounded(1 / index.re)
  const loss = rounded(Math.abs(index.im) / index.re)
  return speedRatio >= 1e-3 && speedRatio <= 1e3 && loss <= 100
    ? { type: 'penetrable', densityRatio: 1, speedRatio, loss }
    : usualWall(wave)
}

function withSurfaces(scene: Scene, change: (surface: Surface) => Surface): Scene {
  const changes = surfacesOf(scene).flatMap(({ surface, path }) => {
    const value = change(surface)
    return value === surface ? [] : { path, value }
  })
  return withValuesAt(scene, changes)
}

/** Less the edges that have come to have their shape's own surface. */
function withoutIdleEdges(body: Obstacle): Obstacle {
  const { edges, parts, surface } = body
  const isIdle = edges?.every((edge) => JSON.stringify(edge.surface) === JSON.stringify(surface))
  const own = isIdle ? withEdges(body, undefined) : body
  return parts ? { ...own, parts: parts.map(withoutIdleEdges) } : own
}

/** The scene at about its wavelength in another kind of wave, and sentences that say what could not stay. */
export function withKindOfWave(scene: Scene, kind: WaveKind): { scene: Scene; changes: string[] } {
  const wave = waveOfKind(kind, wavenumberOf(scene.wave))
  const losers = new Map<string, Set<string>>()
  const labelOf = ({ type }: Surface): string => SURFACE_KINDS[type].label.toLowerCase()
  for (const { surface, label } of surfacesOf(scene)) {
    const now = converted(surface, wave)
    const change = `from ${labelOf(surface)} to ${labelOf(now)}`
    if (now !== surface) losers.set(change, (losers.get(change) ?? new Set()).add(label))
  }
  const changes = [...losers].map(([change, [...labels]]) => {
    const owners = labels.length > 3 ? `${labels.length} obstacles` : listed(labels, 'and')
    return `The surface of ${owners} changed ${change}.`
  })
  const suited = withSurfaces(scene, (surface) => converted(surface, wave))
  const next = { ...suited, wave, obstacles: suited.obstacles.map(withoutIdleEdges) }
  if (kind !== 'sound' && isRevolved(next)) {
    delete next.geometry
    changes.push('The scene is now two-dimensional, since only sound can be revolved.')
  }
  if (kind !== 'sound' && next.source.type === 'none') {
    next.source = PLANE_WAVE
    changes.push('A plane wave takes the place of the vibrating walls.')
  }
  return { scene: next, changes }
}

/** The scene in another fluid. Its ratios are to that fluid, so those of named materials are found again. */
export function withMedium(scene: Scene, wave: Wave, own: readonly NamedMaterial[]): Scene {
  function kept(surface: Surface): Surface {
    const material = 'densityRatio' in surface && materialOf(surface, scene.wave, own)
    return material ? withMaterial(surface, material, wave) : surface
  }
  return { ...withSurfaces(scene, kept), wave }
}
