import { complex, over, plus, type Complex } from '@workers/math/complex'

/** Absorption as a loss factor: nepers in a radian of path, at a wavenumber. */
export type LossLaw = (wavenumber: number) => number

/** Relaxation processes that several laws share. */
export interface RelaxationFit {
  times: number[]
  /** For each law, κⱼ/κ of each process. */
  strengths: number[][]
  /** The largest relative error of any law's absorption over the band. */
  misfit: number
}

const SAMPLES = 40
const MOST_PROCESSES = 6
/** How far beyond the band's ends the outermost processes may relax, as ratios of frequency. */
const OVERHANGS = [1, 1.5, 2.5, 4, 8, 30]
/** Of coordinate descent, which converges slowly only where neighbouring processes do the same work. */
const SWEEPS = 400
const USELESS = 0.5

/** A process's part in Im κ/2κ, which is the loss factor while that is small. */
const lossOf = (time: number, wavenumber: number): number => (wavenumber * time) / (2 * (1 + (wavenumber * time) ** 2))

/**
 * The fewest processes whose absorption follows every law within `accuracy` over a band, or the best that six can do.
 * Their times are in equal ratios, and their strengths are fitted by least squares. None is negative, so the medium
 * can give no energy back. Null if no fit that is allowed comes near the laws.
 */
export function fitRelaxation(
  laws: LossLaw[],
  { low, high, accuracy }: { low: number; high: number; accuracy: number },
  isAllowed: (fit: RelaxationFit) => boolean = () => true,
): RelaxationFit | null {
  if (laws.length === 0) return { times: [], strengths: [], misfit: 0 }
  const wavenumbers = Array.from({ length: SAMPLES }, (_, i) => low * (high / low) ** (i / (SAMPLES - 1)))
  let best: RelaxationFit = { times: [], strengths: [], misfit: Infinity }
  for (let count = 1; count <= MOST_PROCESSES && best.misfit > accuracy; count++) {
    for (const above of OVERHANGS) {
      for (const below of OVERHANGS) {
        const ratio = (high * above * below) / low
        const times = Array.from({ length: count }, (_, j) => ratio ** (j / Math.max(1, count - 1)) / (high * above))
        const fits = laws.map((law) => fitLaw(law, times, wavenumbers))
        const misfit = Math.max(...fits.map((fit) => fit.misfit))
        const fit = { times, strengths: fits.map(({ strengths }) => strengths), misfit }
        if (misfit < best.misfit && isAllowed(fit)) best = fit
      }
    }
  }
  return best.misfit < USELESS ? best : null
}

function fitLaw(law: LossLaw, times: number[], wavenumbers: number[]): { strengths: number[]; misfit: number } {
  const columns = times.map((time) => wavenumbers.map((k) => lossOf(time, k) / law(k)))
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0)
  const gram = columns.map((a) => columns.map((b) => dot(a, b)))
  const targets = columns.map((column) => column.reduce((sum, value) => sum + value))
  const strengths = times.map(() => 0)
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let j = 0; j < times.length; j++)
      strengths[j] = Math.max(0, strengths[j] + (targets[j] - dot(gram[j], strengths)) / gram[j][j])
  }
  const errors = wavenumbers.map((_, i) => columns.reduce((sum, column, j) => sum + strengths[j] * column[i], -1))
  return { strengths, misfit: Math.max(...errors.map(Math.abs)) }
}

/** Σ κⱼ/(1 − ikτⱼ). */
export const relaxedCompressibility = (times: number[], strengths: number[], wavenumber: number): Complex =>
  times.reduce((sum, time, j) => plus(sum, over(complex(strengths[j]), complex(1, -wavenumber * time))), complex(0))
