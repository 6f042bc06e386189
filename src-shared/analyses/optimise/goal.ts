import { UPWARD, arcAngles } from '@shared/analyses/bands/diffuser'
import { isRevolved, onlyRadiates, withFrequency } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { FieldPath, Issue } from '@shared/input-error'
import { measuresOf } from '@shared/results/measures'
import { angleFrom, isGuided, sectorOf, transmits, type Sector } from '@shared/results/subject'
import type { Goal, GoalQuantity } from './schema'

const NAMES: Record<GoalQuantity, string> = {
  backscatter: 'backscatter',
  sector: 'scattering into a sector',
  probes: 'level at the receivers',
  insertionLoss: 'insertion loss',
  absorption: 'absorption',
  transmission: 'transmission',
  reflection: 'reflection',
  diffusion: 'diffusion',
  pattern: 'misfit to a target pattern',
}

export const quantityName = (quantity: GoalQuantity): string => NAMES[quantity]

export const goalText = ({ goal, quantity }: Goal): string =>
  `${goal === 'minimise' ? 'least' : 'most'} ${NAMES[quantity]}`

export function scoreUnit(quantity: GoalQuantity, scene: Scene): string {
  const isSection = quantity === 'absorption' ? !isGuided(scene) : quantity === 'backscatter' || quantity === 'sector'
  return isSection && scene.source.type === 'plane' ? measuresOf(scene).levelUnit : 'dB'
}

/** What turns a score into something to be made least. */
export const senseOf = ({ goal }: Pick<Goal, 'goal'>): number => (goal === 'minimise' ? 1 : -1)

export const readsProbes = ({ quantity }: Pick<Goal, 'quantity'>): boolean =>
  quantity === 'probes' || quantity === 'insertionLoss'

/** The goal's sector with its second angle the greater; by default, every direction in the fluid. */
export function goalSector({ sector }: Pick<Goal, 'sector'>, scene: Scene): Sector {
  if (!sector) return sectorOf(scene)
  const [from, to] = sector
  return [from, to === from + 360 ? to : angleFrom(from, to)]
}

/** Why a scene cannot have a quantity, if it cannot. */
export function whyNoQuantity(quantity: GoalQuantity, scene: Scene): string | null {
  const name = NAMES[quantity]
  const { source } = scene
  if (source.type === 'enclosed') return `enclosed sources only test the solver, and give no ${name} to design for`
  if (readsProbes({ quantity })) {
    if (!scene.probes?.length) return `${name} needs a receiver; add one to "probes"`
    return quantity === 'insertionLoss' && onlyRadiates(source) ? `${name} needs an arriving wave` : null
  }
  if (quantity === 'absorption') return null
  if (quantity === 'transmission' || quantity === 'reflection') {
    if (!isGuided(scene)) return `${name} needs a duct or a periodic row`
    if (source.type !== 'plane') return `${name} needs a plane wave`
    return quantity === 'reflection' || transmits(scene) ? null : 'there is no transmission through a row on a wall'
  }
  if (isGuided(scene)) return `${name} is taken from the far field, and a duct or a periodic row has none`
  if (quantity === 'backscatter' && source.type !== 'plane') return `${name} needs a plane wave`
  return quantity === 'diffusion' && isRevolved(scene) ? `${name} is defined for plane scenes only` : null
}

/** Why the goal cannot be scored in a scene. What it varies is not looked at. */
export function goalIssues(goal: Goal, scene: Scene): Issue[] {
  const { quantity, frequencies = [], directions = [], target = [], facing = UPWARD } = goal
  const issue = (message: string, ...path: FieldPath): Issue[] => [{ path: ['optimise', ...path], message }]
  const [first, last] = sectorOf(scene)
  const isBeyond = (angle: number, width = 0): boolean => last - first < 360 && angleFrom(first, angle) + width > last
  const outside = `the fluid lies only from ${first}° to ${last}°`

  const reason = whyNoQuantity(quantity, scene)
  if (reason) return issue(reason, 'quantity')
  if (scene.obstacles.length === 0) return issue('there is no obstacle to design')
  if (frequencies.some((frequency) => !withFrequency(scene.wave, frequency)))
    return issue('frequencies need a speed of sound, and the wave has only a wavenumber', 'frequencies')
  if (directions.length > 0 && scene.source.type !== 'plane') return issue('directions need a plane wave', 'directions')
  if (quantity === 'sector') {
    const [from, to] = goalSector(goal, scene)
    if (isBeyond(from, to - from)) return issue(outside, 'sector')
  }
  if (quantity === 'diffusion' && arcAngles(facing).some((angle) => isBeyond(angle))) return issue(outside, 'facing')
  if (quantity !== 'pattern') return []
  if (target.length < 2) return issue('a target pattern needs levels at two angles or more', 'target')
  const stray = target.findIndex(([angle]) => isBeyond(angle))
  return stray < 0 ? [] : issue(outside, 'target', stray)
}

/** The scene at each of the goal's frequencies. */
export function scenesByFrequency({ frequencies = [] }: Pick<Goal, 'frequencies'>, scene: Scene): Scene[] {
  if (frequencies.length === 0) return [scene]
  return frequencies.map((frequency) => ({ ...scene, wave: withFrequency(scene.wave, frequency) ?? scene.wave }))
}

export function scenesByDirection({ directions = [] }: Pick<Goal, 'directions'>, scene: Scene): Scene[] {
  if (directions.length === 0) return [scene]
  return directions.map((direction) => ({ ...scene, source: { type: 'plane', direction } }))
}
