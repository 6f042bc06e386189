import type { Bounds } from '@shared/geometry/bounds'
import type { MapQuantity, MediumMap } from './medium'

/** One quantity of a map, row by row from the top. */
export interface Raster {
  columns: number
  rows: number
  values: Float64Array
}

const WHITE = 255

export const mapBounds = ({ bounds: [left, bottom, right, top] }: MediumMap): Bounds => ({ left, bottom, right, top })

/** Null if the text is not base 64. */
export function greysOf(text: string): Uint8Array | null {
  try {
    const bytes = atob(text)
    return new Uint8Array(bytes.length).map((_, i) => bytes.charCodeAt(i))
  } catch {
    return null
  }
}

export const greysText = (greys: Uint8Array): string =>
  btoa(Array.from(greys, (grey) => String.fromCharCode(grey)).join(''))

/** Undefined if the map does not give it. The map must have been checked. */
export function rasterOf(map: MediumMap, quantity: MapQuantity): Raster | undefined {
  const layer = map[quantity]
  if (!layer) return undefined
  if (Array.isArray(layer))
    return { columns: layer[0].length, rows: layer.length, values: Float64Array.from(layer.flat()) }
  const { columns = 1, greys = '' } = map.picture ?? {}
  const values = new Float64Array(greysOf(greys) ?? []).map(
    (grey) => layer.black + ((layer.white - layer.black) * grey) / WHITE,
  )
  return { columns, rows: values.length / columns, values }
}

/** The least and the greatest value that a map may hold of a quantity. */
export function rangeOf(map: MediumMap | undefined, quantity: MapQuantity): number[] {
  const layer = map?.[quantity]
  if (!layer) return []
  const values = Array.isArray(layer) ? layer.flat() : [layer.black, layer.white]
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), 0)]
}
