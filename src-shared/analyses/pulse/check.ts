import type { Scene } from '@shared/document/schema'
import type { Issue } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { refusals, whyNot } from '@shared/model/capabilities'
import { layoutIssues } from '@shared/model/layout'
import { problemOf } from '@shared/model/problem'
import type { FieldWindow } from '@shared/solver-api'
import { listed } from '@shared/text/wording'
import { hasMedium } from './medium'
import { mediumIssues } from './medium-check'
import { needsKSpace, PULSE_METHODS, type Pulse } from './pulse'
import { framesOf, sampleCount, SAMPLES_PER_PERIOD, timelineOf } from './timeline'
import { DEFAULT_WAVEFORMS } from './waveforms'

export const PULSE_LIMITS = {
  cycles: [2, 200],
  bandwidth: [0, 1.5],
  periods: [1, LIMITS.pulseSamples / SAMPLES_PER_PERIOD],
  tolerance: [1e-6, 1e-1],
  frames: [2, LIMITS.pulseFrames],
} as const

/** A problem of the pulse itself has the path ['pulse', field], where field is a key of PULSE_LIMITS, 'waveform', 'method', 'medium' or 'window'. */
export function pulseIssues(scene: Scene, pulse: Pulse): Issue[] {
  const issues = [...ownIssues(pulse), ...sceneIssues(scene, pulse)]
  return issues.length > 0 ? issues : sizeIssues(scene, pulse)
}

const issue = (field: string, message: string): Issue[] => [{ path: ['pulse', field], message }]

function outOfRange(field: keyof typeof PULSE_LIMITS, value: number): Issue[] {
  const [least, most] = PULSE_LIMITS[field]
  const isWhole = field === 'frames'
  if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return []
  return issue(field, `${value} is not a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}`)
}

function unknown(field: string, word: string, known: readonly string[]): Issue[] {
  return known.includes(word) ? [] : issue(field, `it must be ${listed(known, 'or')}, not "${word}"`)
}

function ownIssues({ waveform, method = 'auto', periods, tolerance, frames }: Pulse): Issue[] {
  return [
    ...unknown('waveform', waveform.type, Object.keys(DEFAULT_WAVEFORMS)),
    ...(waveform.type === 'burst' || waveform.type === 'chirp' ? outOfRange('cycles', waveform.cycles) : []),
    ...(waveform.type === 'chirp' ? outOfRange('bandwidth', waveform.bandwidth) : []),
    ...unknown('method', method, PULSE_METHODS),
    ...(periods === undefined ? [] : outOfRange('periods', periods)),
    ...(tolerance === undefined ? [] : outOfRange('tolerance', tolerance)),
    ...(frames?.count === undefined ? [] : outOfRange('frames', frames.count)),
    ...(frames?.window ? windowIssues(frames.window) : []),
  ]
}

function windowIssues({ left, right, bottom, top, columns, rows }: FieldWindow): Issue[] {
  if (![right - left, top - bottom].every((side) => side > 0 && side < Infinity))
    return issue('window', 'its width and height must be positive')
  if ([columns, rows].every((count) => Number.isInteger(count) && count > 0) && columns * rows <= LIMITS.pulsePixels)
    return []
  return issue('window', `it must have from 1 to ${LIMITS.pulsePixels} pixels, not ${columns} × ${rows}`)
}

/** Why a scene cannot take a pulse by this method and through this medium. It builds no outline. */
export function pulseRefusals(scene: Scene, pulse: Pulse): Issue[] {
  const { method = 'auto', medium } = pulse
  if (hasMedium(medium) && method !== 'auto' && method !== 'k-space')
    return issue('method', `${method} does not take the pulse's absorption, profile or map; use k-space`)
  const problem = problemOf(scene)
  const refused = refusals(needsKSpace(pulse) ? 'k-space-pulse' : 'pulse', problem)
  if (refused.length > 0) return refused.slice(0, 1)
  if (scene.obstacles.length === 0 && !medium?.map && problem.probes.length === 0)
    return [{ path: ['probes'], message: 'a pulse needs an obstacle or a map to echo from, or a probe to hear it' }]
  const reason = method === 'marching' && whyNot('marched-pulse', scene)
  return reason ? issue('method', `${reason}; use synthesis`) : []
}

function sceneIssues(scene: Scene, pulse: Pulse): Issue[] {
  const refused = pulseRefusals(scene, pulse)
  if (refused.length > 0) return refused
  return [...layoutIssues(scene), ...(pulse.medium && hasMedium(pulse.medium) ? mediumIssues(scene, pulse.medium) : [])]
}

function sizeIssues(scene: Scene, pulse: Pulse): Issue[] {
  const samples = sampleCount(timelineOf(scene, pulse))
  const periods = Math.round(samples / SAMPLES_PER_PERIOD)
  if (!(periods <= PULSE_LIMITS.periods[1])) {
    const wait = `the echo would take ${periods} periods to pass, and the limit is ${PULSE_LIMITS.periods[1]}`
    return issue('periods', `${wait}; listen for fewer, or lower the frequency`)
  }
  const values = samples * (2 * (scene.probes?.length ?? 0) + 2)
  if (values > LIMITS.pulseValues) {
    const size = `the traces would hold ${values} values, and the limit is ${LIMITS.pulseValues}`
    return issue('periods', `${size}; listen for fewer periods, or at fewer probes`)
  }
  if (!pulse.frames) return []
  const { count, window } = framesOf(scene, pulse)
  const pixels = window.columns * window.rows
  if (count * pixels <= LIMITS.filmValues) return []
  const fitting = Math.floor(LIMITS.filmValues / pixels)
  return issue(
    'frames',
    `${count} frames of ${pixels} pixels are over the limit of ${LIMITS.filmValues} values; ask for at most ${fitting}`,
  )
}
