import type { Obstacle, Scene, Surface } from '@shared/document/schema'
import { isGraded } from '@shared/geometry/sketch/stretch-parts'
import { materialName, type NamedMaterial } from '@shared/model/materials'
import { isFilling } from '@shared/model/surface-choices'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import { briefSurfaceText } from '@shared/text/surface-text'
import type { Hatch } from './hatch'

/** How a material that the wave enters is told from the others. */
export interface FillingLook {
  /** Shown thinly, and only where no field is. */
  tint: string
  hatch?: Hatch
}

export const TINT_OPACITY = 0.28

/** Of middling lightness, to show on white and on the dark theme. */
const TINTS = ['#3f9fd8', '#e0922f', '#4caf72', '#b070d0', '#d9607c', '#a3a327']

const solidHatches = (first: number): Hatch[] =>
  [[first], [180 - first], [45, 135], [90], [0, 90]].map((angles) => ({ angles }))

/** After the draughtsman's custom: solids are ruled, liquids dashed, and loose fill dotted. */
const HATCHES: Partial<Record<Surface['type'], (Hatch | undefined)[]>> = {
  elastic: solidHatches(45),
  dielectric: solidHatches(135),
  penetrable: [undefined, ...[0, 90, 45, 135].map((angle): Hatch => ({ angles: [angle], dash: [0.8, 1.6] }))],
  porous: [1, 0.5, 2].map((period): Hatch => ({ angles: [0], dash: [0.2, period] })),
}

/** These are hard bodies with a skin, so the skin is drawn. */
export const isSkin = ({ type }: Surface): boolean => type === 'lining' || type === 'vibrating'

/** The band along a wall whose surface is not its body's own, or is a skin. */
export const WALL_BANDS: Partial<Record<Surface['type'], { colour: string; isDashed?: boolean }>> = {
  hard: { colour: '#566070' },
  conductor: { colour: '#a85f2d' },
  soft: { colour: '#8d6fd6' },
  impedance: { colour: '#c9a227' },
  robin: { colour: '#4caf72' },
  lining: { colour: '#e08a00', isDashed: true },
  vibrating: { colour: '#d6249f' },
}

/** A wall's numbers do not change its look. */
const keyOf = (surface: Surface): string =>
  isFilling(surface) ? JSON.stringify(Object.entries(surface).sort()) : surface.type

const formsOf = (obstacle: Obstacle): Obstacle[] => [obstacle, ...(obstacle.parts ?? [])]

const distinct = (surfaces: Surface[]): Surface[] => [...new Map(surfaces.map((one) => [keyOf(one), one])).values()]

function fillsOf(obstacles: Obstacle[]): Surface[] {
  return distinct(obstacles.flatMap(formsOf).flatMap(({ surface, cut }) => (cut ? [] : surface)))
}

const knownLooks = new WeakMap<Obstacle[], Map<string, FillingLook>>()

/** Each distinct material of a scene has a tint of its own, and a hatch of its kind. Undefined for a wall. */
export function fillingLook({ obstacles }: Pick<Scene, 'obstacles'>, surface: Surface): FillingLook | undefined {
  if (!isFilling(surface)) return undefined
  let looks = knownLooks.get(obstacles)
  if (!looks) {
    const fillings = fillsOf(obstacles).filter(isFilling)
    const counts = new Map<string, number>()
    const entries = fillings.map((one, i): [string, FillingLook] => {
      const hatches = HATCHES[one.type] ?? []
      const count = counts.get(one.type) ?? 0
      counts.set(one.type, count + 1)
      return [keyOf(one), { tint: TINTS[i % TINTS.length], hatch: hatches[count % hatches.length] }]
    })
    knownLooks.set(obstacles, (looks = new Map(entries)))
  }
  return looks.get(keyOf(surface))
}

export interface SurfaceKey {
  name: string
  surface: Surface
  /** It shows as a band along a wall, and not as a fill. */
  isBand: boolean
}

/** More would no longer have looks of their own. */
const MOST_FILLINGS = TINTS.length

/** What a legend of the scene's bodies lists. `own` are the user's materials. */
export function surfaceKeys(scene: Scene, own: readonly NamedMaterial[] = []): SurfaceKey[] {
  const fills = fillsOf(scene.obstacles)
  const fillings = fills.filter(isFilling)
  function nameOf(surface: Surface): string {
    const named = materialName(surface, scene.wave, own)
    if (named) return named
    const isAlone = fills.filter(({ type }) => type === surface.type).length === 1
    if (!isAlone) return briefSurfaceText(surface)
    return isGraded(surface) ? 'Graded fluid' : SURFACE_KINDS[surface.type].label
  }
  const shown = fills.filter((surface) => fillings.indexOf(surface) < MOST_FILLINGS)
  const bands = scene.obstacles.flatMap((obstacle) =>
    formsOf(obstacle).flatMap(({ surface, edges = [], cut }) => {
      const linesCut =
        cut && !isFilling(surface) && !isFilling(obstacle.surface) && surface.type !== obstacle.surface.type
      return [...(linesCut || (cut && isSkin(surface)) ? [surface] : []), ...edges.map((edge) => edge.surface)]
    }),
  )
  return [
    ...shown.map((surface) => ({ name: nameOf(surface), surface, isBand: false })),
    ...distinct(bands).map((surface) => ({ name: `${SURFACE_KINDS[surface.type].label} edge`, surface, isBand: true })),
  ]
}
