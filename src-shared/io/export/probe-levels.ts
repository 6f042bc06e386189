import { hasPointSources, isRevolved, onlyRadiates } from '@shared/document/quantities'
import type { Pair, Scene } from '@shared/document/schema'
import type { ProbeReading } from '@shared/results/result'
import { isGuided, isInFreeSpace, subjectOf } from '@shared/results/subject'

/** 20 log₁₀|u|, in dB re |u| = 1. Null where there is no field, or it is exactly zero. */
export function fieldLevel(field: Pair | null | undefined): number | null {
  const level = field ? 20 * Math.log10(Math.hypot(...field)) : NaN
  return Number.isFinite(level) ? level : null
}

/** The total field's level over the incident wave's at the same place, which is the insertion loss negated. */
export const relativeLevel = (insertionLoss: number | null | undefined): number | null =>
  typeof insertionLoss === 'number' ? 0 - insertionLoss : null

/** One way to give a probe's total field in decibels. */
export interface ProbeLevel {
  name: string
  /** It names the reference. */
  unit: string
  /** Whether it rises or falls with the field. */
  sign: 1 | -1
  of(probe: Pick<ProbeReading, 'total' | 'insertionLoss'>): number | null
}

export const ABSOLUTE_LEVEL: ProbeLevel = {
  name: 'Level',
  unit: 'dB re |u| = 1',
  sign: 1,
  of: ({ total }) => fieldLevel(total),
}
export const RELATIVE_LEVEL: ProbeLevel = {
  name: 'Level',
  unit: 'dB re incident',
  sign: 1,
  of: ({ insertionLoss }) => relativeLevel(insertionLoss),
}
export const INSERTION_LOSS: ProbeLevel = {
  name: 'Insertion loss',
  unit: 'dB',
  sign: -1,
  of: ({ insertionLoss }) => insertionLoss,
}

/** In free space a plane wave has |u| = 1, so its two levels are one. A radiator and a harbour have no insertion loss. */
export function probeLevelsOf(scene: Scene): ProbeLevel[] {
  if (onlyRadiates(scene.source) || subjectOf(scene) === 'water') return [ABSOLUTE_LEVEL]
  if (!isInFreeSpace(scene)) return [ABSOLUTE_LEVEL, INSERTION_LOSS]
  return [...(hasPointSources(scene.source) ? [ABSOLUTE_LEVEL] : []), RELATIVE_LEVEL, INSERTION_LOSS]
}

/** A field that is lost in its error, as on a soft wall, has its level bounded and not given. */
export function probeLevelText(level: ProbeLevel, probe: ProbeReading, format: (decibels: number) => string): string {
  const decibels = level.of(probe)
  if (decibels === null || !probe.total) return '–'
  const size = Math.hypot(...probe.total)
  const error = probe.errorEstimate ?? 0
  if (size >= 2 * error) return format(decibels)
  return `${level.sign > 0 ? '<' : '>'} ${format(decibels + level.sign * 20 * Math.log10(1 + error / size))}`
}

/** Says what the levels are measured against. */
export function probeLevelNote(scene: Scene): string {
  const wave = isRevolved(scene) ? 'exp(ikr)/r' : 'H₀(kr)'
  if (scene.source.type === 'enclosed') return `Each source is u = ${wave}.`
  if (scene.source.type === 'none') return 'The field is the pressure over ρc, in m/s.'
  if (subjectOf(scene) === 'water' && scene.source.type === 'plane')
    return 'The field is the height of the surface, in metres, for an arriving wave of amplitude 1 m.'
  if (subjectOf(scene) === 'water') return `A source of amplitude 1 is u = ${wave}.`
  const reference = isInFreeSpace(scene)
    ? '“Incident” is the field at the same probe without the obstacles.'
    : `Insertion loss is against the same ${isGuided(scene) ? 'surroundings' : 'ground'} without the obstacles.`
  if (scene.source.type === 'points') return `A source of amplitude 1 is u = ${wave}. ${reference}`
  return scene.source.type === 'point' ? `The source is u = ${wave}. ${reference}` : reference
}
