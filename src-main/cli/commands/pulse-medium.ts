import { basename } from 'node:path'
import { MAP_QUANTITIES, type MapQuantity, type Medium, type MediumMap } from '@shared/analyses/pulse/medium'
import { inputError, within, type Issue } from '@shared/input-error'
import { readMapTable } from '@shared/io/import/media/map-table'
import { isPicture, readPicture } from '@shared/io/import/media/picture'
import { readProfile } from '@shared/io/import/media/profile'
import { LIMITS } from '@shared/limits'
import { decimalIn } from '@shared/text/decimal'
import { numberOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'
import { printError } from '@main/cli/terminal'
import { readInput } from '@main/files/read-input'

const MAP_FLAGS: Record<MapQuantity, string> = {
  soundSpeed: 'map-speed',
  density: 'map-density',
  absorption: 'map-absorption',
}

const nameOf = (path: string): string => basename(path).slice(0, LIMITS.nameLength)

function numbersIn(text: string, count: number): number[] | null {
  const numbers = text.split(',').map((item) => decimalIn(item.trim()) ?? NaN)
  return numbers.length === count && numbers.every(Number.isFinite) ? numbers : null
}

function read<Read extends { warnings: string[] }>(
  flag: string,
  path: string,
  reader: (bytes: Uint8Array) => Read,
): Read {
  const result = within([`--${flag}`], () => reader(readInput(path)))
  for (const warning of result.warnings) printError(`warning: ${nameOf(path)}: ${warning}`)
  return result
}

/** The flags laid over a saved pulse's medium. */
export function mediumOf(args: Arguments, saved: Medium = {}): Medium {
  function amount(flag: string, most = Infinity): number | undefined {
    const value = numberOption(args, flag)
    if (value === undefined || (value >= 0 && value <= most)) return value
    throw inputError(`--${flag} must be ${most < Infinity ? `from 0 to ${most}` : 'at least 0'}, not ${value}`)
  }
  const path = args.options.get('profile')
  const absorption = {
    ...saved.absorption,
    power: amount('power', 2) ?? saved.absorption?.power,
    fluid: amount('absorption') ?? saved.absorption?.fluid,
    obstacles: amount('obstacle-absorption') ?? saved.absorption?.obstacles,
  }
  return {
    absorption,
    profile: path ? { name: nameOf(path), ...read('profile', path, readProfile).profile } : saved.profile,
    map: mapOf(args) ?? saved.map,
  }
}

function mapOf({ options }: Arguments): MediumMap | undefined {
  const path = options.get('map')
  if (!path) {
    const stray = ['map-bounds', ...Object.values(MAP_FLAGS)].find((flag) => options.has(flag))
    if (stray) throw inputError(`--${stray} needs --map`)
    return undefined
  }
  const [left, bottom, right, top] = numbersIn(options.get('map-bounds') ?? '', 4) ?? []
  if (top === undefined) throw inputError('--map needs --map-bounds LEFT,BOTTOM,RIGHT,TOP, in metres')
  const content = read('map', path, (bytes) => (isPicture(path, bytes) ? readPicture(bytes) : readMapTable(bytes)))
  const map: MediumMap = {
    name: nameOf(path),
    bounds: [left, bottom, right, top],
    ...('picture' in content ? { picture: content.picture } : { soundSpeed: content.table }),
  }
  for (const quantity of MAP_QUANTITIES) {
    const flag = MAP_FLAGS[quantity]
    const text = options.get(flag)
    if (!text) continue
    if (map[quantity]) throw inputError(`--${flag} is for a picture, and the table of --map holds the speeds`)
    const [black, white] = numbersIn(text, 2) ?? []
    if (black < 0 || white < 0) throw inputError(`--${flag} cannot be negative`)
    map[quantity] = white === undefined ? read(flag, text, readMapTable).table : { black, white }
  }
  if (!MAP_QUANTITIES.some((quantity) => map[quantity]))
    throw inputError('a picture needs --map-speed BLACK,WHITE, the speeds that those two stand for in m/s')
  return map
}

/** Names the flag behind a problem of the medium. */
export function withMediumFlag(issue: Issue): Issue {
  const [subject, field, part, detail] = issue.path
  if (subject !== 'pulse' || field !== 'medium') return issue
  const quantity = MAP_QUANTITIES.find((known) => known === detail)
  const ofMap = detail === 'bounds' ? 'map-bounds' : quantity && quantity !== 'soundSpeed' ? MAP_FLAGS[quantity] : 'map'
  return { ...issue, path: part ? [`--${part === 'map' ? ofMap : part}`] : [] }
}
