import { MAP_QUANTITIES, type MediumMap } from '@shared/analyses/pulse/medium'
import { mapIssues } from '@shared/analyses/pulse/medium-check'
import { mapBounds, rasterOf } from '@shared/analyses/pulse/medium-map'
import type { FieldWindow } from '@shared/solver-api'

/** How far a map's least value blends the canvas toward grey. Its greatest still shows, by a fifth of that. */
export const DEEPEST_SHADOW = 0.55
const LIGHTEST = 0.2

interface MapPicture {
  window: FieldWindow
  /** Of each pixel's shadow, over 256. */
  depths: Uint8Array
}

const known = new WeakMap<MediumMap, MapPicture | null>()

/** A map's own picture, or else the first of its quantities that varies, darker where it is less. Null for a map that is not valid. */
export function mapPicture(map: MediumMap): MapPicture | null {
  if (!known.has(map)) known.set(map, mapIssues(map).length > 0 ? null : pictureOf(map))
  return known.get(map) ?? null
}

function pictureOf(map: MediumMap): MapPicture {
  const rasters = MAP_QUANTITIES.flatMap(
    (quantity) => rasterOf(map.picture ? { ...map, [quantity]: { black: 0, white: 1 } } : map, quantity) ?? [],
  )
  const { columns, rows, values } =
    rasters.find(({ values }) => values.some((value) => value !== values[0])) ?? rasters[0]
  const least = values.reduce((a, b) => Math.min(a, b))
  const range = values.reduce((a, b) => Math.max(a, b)) - least || 1
  const depthOf = (value: number): number => 256 * DEEPEST_SHADOW * (1 - ((1 - LIGHTEST) * (value - least)) / range)
  return { window: { ...mapBounds(map), columns, rows }, depths: new Uint8Array(values.map(depthOf)) }
}

/** The same at the pixels of a film. */
export function mapShadows(
  map: MediumMap,
  { left, right, top, bottom, columns, rows }: FieldWindow,
): Uint8Array | undefined {
  const picture = mapPicture(map)
  if (!picture) return undefined
  const { window, depths } = picture
  return new Uint8Array(columns * rows).map((_, i) => {
    const x = left + (((i % columns) + 0.5) * (right - left)) / columns
    const y = top - ((Math.floor(i / columns) + 0.5) * (top - bottom)) / rows
    const column = Math.floor((window.columns * (x - window.left)) / (window.right - window.left))
    const row = Math.floor((window.rows * (window.top - y)) / (window.top - window.bottom))
    return column >= 0 && column < window.columns ? (depths[row * window.columns + column] ?? 0) : 0
  })
}
