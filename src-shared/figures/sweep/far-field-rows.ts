import { onAxisAmplitude } from '@shared/analyses/sweep/readings'
import type { SweepRun } from '@shared/analyses/sweep/run'
import type { SolvedPoint } from '@shared/analyses/sweep/sweep'
import { hasPointSources, isRevolved, onlyRadiates } from '@shared/document/quantities'
import { angleAxisOver, type Axis } from '@shared/figures/chart'
import { measuresOf } from '@shared/results/measures'
import { angleFrom, isOverGround, sectorOf, subjectOf, type Sector } from '@shared/results/subject'
import { capitalised } from '@shared/text/wording'

/** The upright axis of a map of the far field, and what is coloured. */
export interface FarFieldRows {
  /** In degrees, as the axis counts them. */
  rows: number[]
  axis: Axis
  label: string
  unit: string
  range?: [number, number]
  levelOf(point: SolvedPoint, row: number): number | null
}

/** In dB. Loudspeakers' maps usually span about this much. */
const DIRECTIVITY_RANGE: [number, number] = [-30, 3]

/** A radiator's angles and levels are counted from its axis. Only directions in the fluid have a row. */
export function farFieldRows({ scene }: SweepRun, count: number): FarFieldRows {
  const measures = measuresOf(scene)
  const isRadiator = subjectOf(scene) === 'radiator'
  const origin = isRadiator && isOverGround(scene) && !isRevolved(scene) ? 90 : 0
  const sector: Sector = !isRadiator ? sectorOf(scene) : isOverGround(scene) ? [-90, 90] : [-180, 180]
  const stepOf = (angle: number): number => Math.round((angleFrom(0, angle) * count) / 360) % count
  const rows = Array.from({ length: count }, (_, i) => angleFrom(sector[0], (360 * i) / count - origin))
    .filter((angle) => angle <= sector[1])
    .sort((a, b) => a - b)

  // Every point has the same angles, so they are looked up once.
  let places: Map<number, number> | undefined
  function levelAt({ farField }: SolvedPoint, row: number): number | null {
    if (!farField) return null
    places ??= new Map(farField.angles.map((angle, i) => [stepOf(angle), i]))
    const i = places.get(stepOf(rows[row] + origin))
    return i === undefined ? null : measures.level(farField.re[i], farField.im[i])
  }

  const axis = angleAxisOver(sector)
  if (!isRadiator) {
    const { linearSymbol, levelName, levelUnit } = measures
    const label = onlyRadiates(scene.source)
      ? `Radiated ${linearSymbol}`
      : hasPointSources(scene.source)
        ? `Scattered ${linearSymbol}`
        : capitalised(levelName)
    return { rows, axis, label, unit: levelUnit, levelOf: levelAt }
  }
  return {
    rows,
    axis: { ...axis, title: 'Angle from the axis (°)' },
    label: 'Level',
    unit: 'dB re on axis',
    range: DIRECTIVITY_RANGE,
    levelOf(point, row) {
      const level = levelAt(point, row)
      const onAxis = onAxisAmplitude(point, measures)
      return level === null || onAxis === null ? null : level - measures.level(onAxis, 0)
    },
  }
}
