import type { Scene } from '@shared/document/schema'
import type { FieldPath, Issue } from '@shared/input-error'
import { capitalised } from './wording'

/** What one entry of each list is called. */
const ENTRY_NOUNS = new Map([
  ['obstacles', 'obstacle'],
  ['parts', 'part'],
  ['edges', 'edge surface'],
  ['pieces', 'piece'],
  ['segments', 'segment'],
  ['points', 'point'],
  ['positions', 'point'],
  ['corners', 'corner'],
  ['probes', 'probe'],
  ['variants', 'variant'],
  ['analyses', 'analysis'],
  ['pins', 'pin'],
  ['measured', 'measured curve'],
])

/** The keys within these are names that the user chose. */
const NAMED_ENTRY_NOUNS = new Map([
  ['parameters', 'parameter'],
  ['sliders', 'slider of'],
])

const COMPLEX_FIELDS = new Set(['permittivity', 'permeability'])

const spaced = (key: string): string => key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)

/** A place in a scene as the window says it: Obstacle 2, shape, point 3, y. The scene gives the obstacles their names. */
export function placeText(path: FieldPath, scene?: Pick<Scene, 'obstacles'>): string {
  const steps: string[] = []
  path.forEach((key, i) => {
    const before = path[i - 1]
    const parent = String(before)
    const isInPair = typeof before === 'number' || parent === 'position' || parent === 'semiAxes'
    const name = i === 1 && before === 'obstacles' && typeof key === 'number' && scene?.obstacles[key]?.name
    if (typeof key === 'string') {
      const noun = NAMED_ENTRY_NOUNS.get(parent)
      if (noun) steps.splice(-1, 1, `${noun} “${key}”`)
      else steps.push(spaced(key))
    } else if (isInPair && key < 2) steps.push(key === 0 ? 'x' : 'y')
    else if (COMPLEX_FIELDS.has(parent)) steps.push(key === 0 ? 'real part' : 'imaginary part')
    else if (ENTRY_NOUNS.has(parent)) steps.splice(-1, 1, name ? `“${name}”` : `${ENTRY_NOUNS.get(parent)} ${key + 1}`)
    else steps.push(`entry ${key + 1}`)
  })
  return capitalised(steps.join(', '))
}

/** The window's form of `formatIssue`, which writes the path for those who edit files. */
export function issueText({ path, message }: Issue, scene?: Pick<Scene, 'obstacles'>): string {
  return path.length > 0 ? `${placeText(path, scene)}: ${message}` : message
}
