import { isTargetStrength, onlyRadiates, sourcePoints } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { ABSOLUTE_LEVEL, INSERTION_LOSS, probeLevelsOf, type ProbeLevel } from '@shared/io/export/probe-levels'
import { measuresOf, type Measures } from '@shared/results/measures'
import {
  BEAMWIDTH,
  DIRECTIVITY_INDEX,
  GREATEST_LOADS,
  obstacleLoadReadouts,
  orderReadouts,
  REACTANCE,
  RESISTANCE,
  transferReadouts,
} from '@shared/results/readouts'
import type { CrossSection } from '@shared/results/result'
import { characteristicImpedance, soundLevelAtOneMetre } from '@shared/results/sound-level'
import { isInFreeSpace, subjectOf, transmits } from '@shared/results/subject'
import { probeName } from '@shared/text/scene-names'
import type { SweepRun } from './run'
import { solvedOrNull, type SolvedPoint, type SweepPoint } from './sweep'

/** What is plotted of each point. */
export interface Reading {
  id: string
  label: string
  unit: string
  /** Set for metres to this power, which are shown in the display unit. */
  power?: 1 | 2
  /** Set if it is plotted as several curves, and `of` is then the first one's. */
  curves?: Reading[]
  /** The value to the digits that it has earned, where those do not follow from its unit. */
  text?(point: SolvedPoint): string
  /** Null for a probe inside an obstacle or on the source, and for the backscatter of a source at the obstacles' centre. */
  of(point: SolvedPoint): number | null
}

function farLevel(id: 'backscatter' | 'forward', label: string, { level, levelUnit }: Measures): Reading {
  return { id, label, unit: levelUnit, of: ({ [id]: value }) => value && level(...value) }
}

function crossSection(id: keyof CrossSection, name: string, { sectionUnit, power }: Measures): Reading {
  function of({ crossSection, errorEstimate }: SolvedPoint): number {
    // Where nothing absorbs, what is left is the error of the other two, and a plot would magnify it.
    const noise = id === 'absorption' ? Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(crossSection.extinction) : 0
    return Math.abs(crossSection[id]) <= noise ? 0 : crossSection[id]
  }
  return { id, label: `${name} cross section`, unit: sectionUnit, power, of }
}

function probeReading(index: number, { name, unit, of }: ProbeLevel, isTwin: boolean): Reading {
  return {
    id: `probe ${index} ${unit}`,
    label: `${isTwin ? 'Absolute level' : name} at ${probeName(index)}`,
    unit,
    of: ({ probes, insertionLoss }) =>
      of({ total: probes?.[index] ?? null, insertionLoss: insertionLoss?.[index] ?? null }),
  }
}

const together = (id: string, label: string, curves: Reading[]): Reading => ({ ...curves[0], id, label, curves })

const amplitudeAtProbe = (index: number): Reading => ({
  id: `probe ${index} amplitude`,
  label: `Amplitude at ${probeName(index)}`,
  unit: 'm',
  of: ({ probes }) => (probes?.[index] ? Math.hypot(...probes[index]) : null),
})

/** More curves than this could not be told apart in one plot. */
const MOST_CURVES = 12

function transferReadings(scene: Scene, points: SolvedPoint[]): Reading[] {
  const readouts = transferReadouts(transmits(scene))
  const orders = orderReadouts(points)
  const noun = scene.surroundings?.type === 'duct' ? 'mode' : 'order'
  const which = orders.length > MOST_CURVES ? `the lowest ${noun}s` : `each ${noun}`
  return [
    ...readouts,
    together(
      'shares',
      'Share of the power',
      readouts.filter(({ unit }) => unit === ''),
    ),
    ...(orders.length > 0 ? [together('orders', `Share of ${which}`, orders.slice(0, MOST_CURVES))] : []),
    ...orders,
  ]
}

/** |F| on a radiator's axis. The directivity index is its level over the mean of |F|² all round. */
export function onAxisAmplitude({ radiation, crossSection }: SolvedPoint, { allRound }: Measures): number | null {
  const index = radiation?.directivityIndex ?? null
  return index === null ? null : Math.sqrt((10 ** (index / 10) * crossSection.scattering) / allRound)
}

function radiationReadings(scene: Scene): Reading[] {
  const impedance = characteristicImpedance(scene)
  function levelOnAxis(point: SolvedPoint): number | null {
    const amplitude = onAxisAmplitude(point, measuresOf(scene))
    return amplitude === null || !impedance ? null : soundLevelAtOneMetre(amplitude, impedance)
  }
  return [
    DIRECTIVITY_INDEX,
    BEAMWIDTH,
    together('impedance', 'Radiation impedance', [RESISTANCE, REACTANCE]),
    ...(impedance ? [{ id: 'on-axis', label: 'Level on the axis at 1 m', unit: 'dB re 20 µPa', of: levelOnAxis }] : []),
    RESISTANCE,
    REACTANCE,
  ]
}

function scatteringReadings(scene: Scene): Reading[] {
  const measures = measuresOf(scene)
  if (onlyRadiates(scene.source)) {
    return [{ ...crossSection('scattering', 'Scattering', measures), label: `Radiated ${measures.integral}` }]
  }
  return [
    ...(scene.source.type === 'points' && scene.source.points.length > 1
      ? []
      : [farLevel('backscatter', isTargetStrength(scene) ? 'Target strength' : 'Backscatter', measures)]),
    ...(isInFreeSpace(scene) && sourcePoints(scene.source).length < 2
      ? [farLevel('forward', 'Forward scatter', measures)]
      : []),
    crossSection('scattering', 'Scattering', measures),
    crossSection('absorption', 'Absorption', measures),
    crossSection('extinction', 'Extinction', measures),
  ]
}

/** The first is what the scene is about. The orders of a duct or a grating are those that the points have. */
export function readingsOf(scene: Scene, points: readonly SweepPoint[] = []): Reading[] {
  const solved = points.flatMap((point) => solvedOrNull(point) ?? [])
  const subject = subjectOf(scene)
  const probes = [...(scene.probes ?? []).keys()]
  const levels = subject === 'barrier' ? probeLevelsOf(scene).toReversed() : probeLevelsOf(scene)
  const atProbes = probes.flatMap((index) =>
    levels.map((level) => probeReading(index, level, level === ABSOLUTE_LEVEL && levels.length > 1)),
  )
  if (subject === 'guide') return [...transferReadings(scene, solved), ...atProbes]
  const scattering = scatteringReadings(scene)
  if (subject === 'radiator') return [...radiationReadings(scene), ...scattering, ...atProbes]
  if (subject === 'water') {
    const ofEach = scene.obstacles.length > 1 ? obstacleLoadReadouts(scene) : []
    return [...GREATEST_LOADS, ...probes.map(amplitudeAtProbe), ...ofEach, ...scattering, ...atProbes]
  }
  const radiation = solved.some((point) => point.radiation) ? [RESISTANCE, REACTANCE] : []
  if (subject !== 'barrier') return [...scattering, ...radiation, ...atProbes]
  const losses = probes.slice(0, MOST_CURVES).map((index) => probeReading(index, INSERTION_LOSS, false))
  const all = losses.length > 1 ? [together('insertion-loss', 'Insertion loss', losses)] : []
  return [...atProbes, ...all, ...scattering, ...radiation]
}

const DIRECTIVITY_MAP: Reading = { id: 'directivity', label: 'Directivity map', unit: 'dB re on axis', of: () => null }

/** A run that keeps the far field is shown as a map of it. Only a radiator's has curves on offer too. */
export function readingsOfRun({ scene, sweep, points }: SweepRun): Reading[] {
  const readings = readingsOf(scene, points)
  if (!sweep.angles) return readings
  return subjectOf(scene) === 'radiator' ? [DIRECTIVITY_MAP, ...readings] : readings.slice(0, 1)
}

/** The run without its far fields, if a curve has been chosen in place of a radiator's map. */
export function runShowing(run: SweepRun, reading: Reading): SweepRun {
  const isCurve = run.sweep.angles && subjectOf(run.scene) === 'radiator' && reading !== DIRECTIVITY_MAP
  return isCurve ? { ...run, sweep: { axes: run.sweep.axes } } : run
}
