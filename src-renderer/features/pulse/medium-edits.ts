import { hasMedium, type MapQuantity, type Medium, type MediumMap } from '@shared/analyses/pulse/medium'
import { speedOf, wavelengthOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { Vec } from '@shared/geometry/vec'
import type { NamedBytes } from '@shared/host'
import { readMapTable } from '@shared/io/import/media/map-table'
import { readProfile } from '@shared/io/import/media/profile'
import { LIMITS } from '@shared/limits'

/** A medium with a file read into it. */
export interface Loaded {
  medium: Medium
  warnings: string[]
}

/** A new map starts this many wavelengths wide, with white this much faster than the fluid. */
const NEW_MAP = { wavelengths: 20, contrast: 1.05 }

const rounded = (value: number): number => Number(value.toPrecision(2))
const nameOf = ({ name }: NamedBytes): string => name.slice(0, LIMITS.nameLength)

export function mapSize({ picture, soundSpeed, density, absorption }: MediumMap): { columns: number; rows: number } {
  const table = [soundSpeed, density, absorption].find((layer) => Array.isArray(layer))
  if (table) return { columns: table.at(0)?.length ?? 0, rows: table.length }
  const bytes = Math.floor(((picture?.greys.replace(/=+$/, '').length ?? 0) * 3) / 4)
  return { columns: picture?.columns ?? 0, rows: bytes / (picture?.columns ?? 1) }
}

/** A picture, or a table of speeds. It takes the place and the width of the map before it, and has square pixels. */
export async function withMap(medium: Medium, file: NamedBytes, scene: Scene, centre: Vec): Promise<Loaded> {
  const { isPicture, readPicture } = await import('@shared/io/import/media/picture')
  const read = isPicture(file.name, file.bytes) ? readPicture(file.bytes) : readMapTable(file.bytes)
  const speed = speedOf(scene.wave) ?? 1
  const before = medium.map
  const content =
    'table' in read
      ? { soundSpeed: read.table }
      : {
          soundSpeed: { black: speed, white: Math.round(NEW_MAP.contrast * speed) },
          ...(before?.picture &&
            !Object.values(before).some((layer) => Array.isArray(layer) && Array.isArray(layer[0])) &&
            before),
          picture: read.picture,
        }
  const { columns, rows } = mapSize({ ...content, bounds: [0, 0, 0, 0] })
  const width = before ? before.bounds[2] - before.bounds[0] : rounded(NEW_MAP.wavelengths * wavelengthOf(scene))
  const height = (width * rows) / columns
  const snapped = (value: number): number => (Math.round((10 * value) / width) * width) / 10
  const left = before?.bounds[0] ?? snapped(centre.x) - width / 2
  const bottom = before?.bounds[1] ?? snapped(centre.y) - height / 2
  const map: MediumMap = { ...content, name: nameOf(file), bounds: [left, bottom, left + width, bottom + height] }
  return { medium: { ...medium, map }, warnings: read.warnings }
}

export function withMapTable(medium: Medium, quantity: MapQuantity, file: NamedBytes): Loaded {
  const { table, warnings } = readMapTable(file.bytes)
  return { medium: { ...medium, map: medium.map && { ...medium.map, [quantity]: table } }, warnings }
}

export function withProfile(medium: Medium, file: NamedBytes): Loaded {
  const { profile, warnings } = readProfile(file.bytes)
  return { medium: { ...medium, profile: { name: nameOf(file), ...profile } }, warnings }
}

/** As it is saved: with no undefined field, and nothing at all if it changes nothing. */
export function tidied(medium: Medium): Medium | undefined {
  if (!hasMedium(medium) && medium.absorption?.power === undefined) return undefined
  const defined = <Fields extends object>(fields: Fields): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields
  const { absorption, profile, map } = medium
  return defined({ absorption: absorption && defined(absorption), profile, map: map && defined(map) })
}
