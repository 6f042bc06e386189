import { strToU8, zipSync } from 'fflate'
import { solvedOrNull, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import { isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { degrees } from '@shared/geometry/vec'
import { characteristicImpedance, soundLevelAtOneMetre } from '@shared/results/sound-level'
import { angleFrom, subjectOf } from '@shared/results/subject'

/** In degrees. Crossover programs take no finer steps. */
const ANGLE_STEP = 5
export const FRD_ANGLES = 360 / ANGLE_STEP

/** Why a sweep gives no frequency responses, if it does not. */
export function frdAbsence(scene: Scene, { axes, angles }: Sweep): string | null {
  if (subjectOf(scene) !== 'radiator') return 'Only a scene with vibrating walls and no other source has them.'
  if (axes.length > 1 || axes[0].parameter !== 'frequency') return 'Only a sweep over frequency alone has them.'
  return angles && angles % 4 === 0 ? null : 'The sweep must keep the far field, at a multiple of four angles.'
}

/** One response for each 5° from the axis, by file name. A body of revolution is alike on both sides, so it has one. */
export function frdFiles(scene: Scene, points: SweepPoint[]): Record<string, string> {
  const impedance = characteristicImpedance(scene) ?? NaN
  const solved = points.flatMap((point) => solvedOrNull(point) ?? []).sort((a, b) => a.values[0] - b.values[0])
  const axis = solved.at(0)?.radiation?.axis ?? 0
  const files: Record<string, string> = {}
  solved.at(0)?.farField?.angles.forEach((angle, i) => {
    const offAxis = 0 - angleFrom(-180, axis - angle)
    if (offAxis % ANGLE_STEP !== 0 || (offAxis < 0 && isRevolved(scene))) return
    const rows = solved.flatMap(({ values: [frequency], farField }) => {
      const re = farField?.re[i] ?? 0
      const im = farField?.im[i] ?? 0
      const level = soundLevelAtOneMetre(Math.hypot(re, im), impedance)
      // These files take the time factor exp(+iωt), in which the phase falls with delay.
      const phase = -degrees(Math.atan2(im, re))
      return Number.isFinite(level) ? `${Number(frequency.toPrecision(9))} ${level.toFixed(3)} ${phase.toFixed(2)}` : []
    })
    const comments = [
      `Farfield: the far field at ${offAxis} deg from the axis, taken back to 1 m from the origin`,
      `For the walls' velocities as rms values, and rho c = ${Number(impedance.toPrecision(5))} Pa s/m`,
      ...(isRevolved(scene)
        ? []
        : ['The source is an endless cylinder, whose level falls 3 dB as the distance doubles']),
      'Frequency (Hz), level (dB re 20 uPa), phase (deg) without the time of flight',
    ]
    if (rows.length > 0)
      files[`response_${offAxis}.frd`] = [...comments.map((line) => `* ${line}`), ...rows, ''].join('\n')
  })
  return files
}

export function frdArchive(scene: Scene, points: SweepPoint[]): Uint8Array {
  const files = Object.entries(frdFiles(scene, points)).map(([name, text]) => [name, strToU8(text)] as const)
  return zipSync(Object.fromEntries(files))
}
