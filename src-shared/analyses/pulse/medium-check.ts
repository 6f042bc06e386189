import { speedOf, waveKindOf } from '@shared/document/quantities'
import type { Scene, Wave } from '@shared/document/schema'
import { formatPath, type FieldPath, type Issue } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { surroundingsOf } from '@shared/model/materials'
import { K_SPACE_DENSITIES } from '@shared/model/pulse-requirements'
import { formatNumber } from '@shared/units/format'
import { MAP_QUANTITIES, mediumSchema, PROFILE_QUANTITIES, type Medium, type MediumMap, type Profile } from './medium'
import { greysOf, rangeOf } from './medium-map'

/** Over the scene's. Beyond these the likeliest cause is a wrong unit, and the grid or the steps would be past counting. */
const SPEED_RATIOS = [1 / 20, 20]

const issue = (message: string, ...path: FieldPath): Issue[] => [{ path: ['pulse', 'medium', ...path], message }]

/** In kg/m³: the scene's own, or that of the air or water which its speed of sound suggests. */
export const fluidDensity = (wave: Wave): number | undefined =>
  ('density' in wave ? wave.density : undefined) ?? surroundingsOf(wave)?.density

/** The first thing wrong with a pulse's medium in a scene. */
export function mediumIssues(scene: Scene, medium: Medium): Issue[] {
  const wrong = mediumSchema.safeParse(medium).error?.issues[0]
  if (wrong) return issue(`${formatPath(wrong.path.map(String))} is not valid`)
  const speed = speedOf(scene.wave)
  if (!speed || waveKindOf(scene.wave) !== 'sound')
    return issue('absorption, a profile and a map are for sound, in a scene that gives its speed')
  const { profile, map } = medium
  const misshapen = [...(profile ? profileIssues(profile) : []), ...(map ? mapIssues(map) : [])]
  return (misshapen.length > 0 ? misshapen : fitIssues(scene, medium, speed)).slice(0, 1)
}

export function profileIssues(profile: Profile): Issue[] {
  const { heights } = profile
  const fallen = heights.findIndex((height, i) => i > 0 && !(height > heights[i - 1]))
  if (fallen > 0)
    return issue(`the heights must rise, but ${heights[fallen]} follows ${heights[fallen - 1]}`, 'profile')
  if (!PROFILE_QUANTITIES.some((quantity) => profile[quantity]))
    return issue('it has heights, but no speed, density or absorption', 'profile')
  return PROFILE_QUANTITIES.flatMap((quantity) => {
    const { length } = profile[quantity] ?? heights
    return length === heights.length
      ? []
      : issue(`it has ${length} values for ${heights.length} heights`, 'profile', quantity)
  })
}

export function mapIssues(map: MediumMap): Issue[] {
  const [left, bottom, right, top] = map.bounds
  if (![right - left, top - bottom].every((side) => side > 0 && side < Infinity))
    return issue('its width and height must be positive', 'map', 'bounds')
  const pixels = map.picture ? (greysOf(map.picture.greys)?.length ?? 0) : 0
  const pictureRows = pixels / (map.picture?.columns ?? 1)
  if (map.picture && !(pictureRows > 0 && Number.isInteger(pictureRows)))
    return issue(`the greys must be whole rows of ${map.picture.columns} bytes, in base 64`, 'map', 'picture')
  const sizes = new Set<string>()
  for (const quantity of MAP_QUANTITIES) {
    const layer = map[quantity]
    if (!layer) continue
    if (!Array.isArray(layer)) {
      if (!map.picture) return issue('it names black and white, but the map has no picture', 'map', quantity)
      sizes.add(`${map.picture.columns} × ${pictureRows}`)
      continue
    }
    const columns = layer.at(0)?.length ?? 0
    const ragged = layer.findIndex(({ length }) => length !== columns)
    if (ragged > 0)
      return issue(`row ${ragged + 1} has ${layer[ragged].length} values, not ${columns}`, 'map', quantity)
    if (columns === 0 || columns * layer.length > LIMITS.tablePixels)
      return issue(
        `a table has from 1 to ${LIMITS.tablePixels} values, not ${columns} × ${layer.length}`,
        'map',
        quantity,
      )
    sizes.add(`${columns} × ${layer.length}`)
  }
  if (sizes.size === 0) return issue('it gives no speed, density or absorption', 'map')
  return sizes.size > 1 ? issue(`its quantities differ in size: ${[...sizes].join(' and ')}`, 'map') : []
}

/** Whether it suits this scene. */
function fitIssues({ wave, source, obstacles }: Scene, { absorption, profile, map }: Medium, speed: number): Issue[] {
  if (profile && source.type === 'plane')
    return issue('a wave does not stay plane in a fluid that varies with height; use a point source', 'profile')
  const names = new Set(obstacles.flatMap((obstacle) => [obstacle, ...(obstacle.parts ?? [])]).map(({ name }) => name))
  const unknown = absorption?.named?.find(({ name }) => !names.has(name))
  if (unknown) return issue(`no obstacle or part is named "${unknown.name}"`, 'absorption')
  const density = fluidDensity(wave)
  if (!density && (map?.density ?? profile?.density))
    return issue("a density in kg/m³ needs the fluid's own, so give the wave a density")
  function outside(
    values: number[],
    usual: number,
    [least, most]: number[],
    unit: string,
    ...path: FieldPath
  ): Issue[] {
    const wrong = values.find((value) => !(value >= least * usual && value <= most * usual))
    const range = `${formatNumber(least * usual)} to ${formatNumber(most * usual)} ${unit}`
    return wrong === undefined ? [] : issue(`${wrong} is outside the ${range} that this scene's fluid allows`, ...path)
  }
  return [
    ...outside(profile?.soundSpeed ?? [], speed, SPEED_RATIOS, 'm/s', 'profile', 'soundSpeed'),
    ...outside(rangeOf(map, 'soundSpeed'), speed, SPEED_RATIOS, 'm/s', 'map', 'soundSpeed'),
    ...outside(rangeOf(map, 'density'), density ?? 1, K_SPACE_DENSITIES, 'kg/m³', 'map', 'density'),
  ]
}
