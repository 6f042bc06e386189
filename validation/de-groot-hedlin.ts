import { DECIBELS_PER_NEPER, type Profile } from '@shared/analyses/pulse/medium'
import type { Scene } from '@shared/document/schema'
import { Solver } from '@workers/api'
import { accepted, inTurn } from './measure'
import { table } from './page'

const SPEED = 330
const RANGE = 10_000
const FREQUENCY = 0.25

interface Air {
  /** ξ in 1/s, and μ in s. */
  damping: number
  viscosity: number
}

/** In dB/km, by α = (ξ + μω²)/2c. */
function profileOf({ damping, viscosity }: Air): Profile {
  const decibels = (1000 * DECIBELS_PER_NEPER) / (2 * SPEED)
  return {
    heights: [0],
    constantAbsorption: [decibels * damping],
    quadraticAbsorption: [decibels * viscosity * (2 * Math.PI) ** 2],
  }
}

/** The level of the pulse's spectrum at the paper's frequency and range, in dB. */
export async function levelThrough(air: Air, tolerance = 0.01): Promise<number> {
  const scene: Scene = {
    format: 1,
    wave: { frequency: FREQUENCY, soundSpeed: SPEED },
    source: { type: 'point', position: [0, 0] },
    obstacles: [],
    probes: [[RANGE, 0]],
  }
  const pulse = { waveform: { type: 'burst', cycles: 3 }, tolerance, medium: { profile: profileOf(air) } } as const
  const { times, probes } = accepted(await new Solver().pulse(scene, pulse)).result
  const parts = [Math.cos, Math.sin].map((wave) =>
    times.reduce((sum, time, i) => sum + (probes[0].total?.[i] ?? NaN) * wave(2 * Math.PI * FREQUENCY * time), 0),
  )
  return 20 * Math.log10(Math.hypot(...parts))
}

export async function absorbingAir(): Promise<string> {
  const rows = [
    { damping: 0.01, viscosity: 0, printed: '1.33' },
    { damping: 0, viscosity: 0.002, printed: '0.629' },
    { damping: 0, viscosity: 0.005, printed: '1.57' },
  ]
  const [still, ...levels] = await inTurn([{ damping: 0, viscosity: 0 }, ...rows], (air) => levelThrough(air))
  return table(
    ['ξ (1/s), μ (s)', 'Formula, dB', "The paper's march", 'Ours'],
    rows.map(({ damping, viscosity, printed }, i) => {
      const formula =
        (DECIBELS_PER_NEPER * RANGE * (damping + viscosity * (2 * Math.PI * FREQUENCY) ** 2)) / (2 * SPEED)
      return [`${damping}, ${viscosity}`, formula.toFixed(3), printed, (still - levels[i]).toFixed(3)]
    }),
  )
}
