import { motionOf } from '@shared/model/surfaces'
import { curvatureNear, stalls, strengthOfPower, type Singularity } from '@workers/grid/lattice/wall/singular-terms'
import { UNGRIDDED } from '@workers/grid/regions/partition'
import { minus, modulus, over, type Complex } from '@workers/math/complex'
import { betaOf, mediumIn, wallOfIndex, type Medium } from '@workers/methods/regions/operator/media'
import { boxEndOf, type Physics } from '@workers/methods/regions/system'
import type { Painting } from '@workers/problem/regions/paint'
import type { Ray } from './vertex-rays'

/** The angle between two neighbouring rays, and what fills it. */
interface Sector {
  from: Ray
  to: Ray
  angle: number
  medium: Medium
}

/** Runs of sectors of fluids, or of solids, that no wall parts. A run that goes all round has no ends. */
function runsOf(sectors: (Sector | null)[]): { run: Sector[]; isClosed: boolean }[] {
  const continues = (i: number): boolean => {
    const before = sectors.at(i - 1)
    const sector = sectors[i]
    return Boolean(before && sector && !sector.from.wallAhead && before.medium.type === sector.medium.type)
  }
  const first = sectors.findIndex((_, i) => !continues(i))
  const runs: Sector[][] = []
  sectors.forEach((_, step) => {
    const i = (Math.max(0, first) + step) % sectors.length
    const sector = sectors[i]
    if (sector && step > 0 && continues(i)) runs[runs.length - 1].push(sector)
    else if (sector) runs.push([sector])
  })
  return runs.map((run) => ({ run, isClosed: first < 0 }))
}

/** On the axis a run is half of one that is symmetric about it. The sectors on the axis join their images. */
function withMirrorImage(run: Sector[], startsOnAxis: boolean, endsOnAxis: boolean): Sector[] {
  const image = run.toReversed().map((sector) => ({
    ...sector,
    from: { ...sector.to, wallAhead: sector.to.wallBehind },
    to: { ...sector.from, wallBehind: sector.from.wallAhead },
  }))
  const joined = (a: Sector, b: Sector): Sector => ({ ...a, to: b.to, angle: a.angle + b.angle })
  const [first, second] = startsOnAxis ? [image, run] : [run, image]
  const whole = [...first.slice(0, -1), joined(first[first.length - 1], second[0]), ...second.slice(1)]
  if (startsOnAxis && endsOnAxis && whole.length > 1)
    return [joined(whole[whole.length - 1], whole[0]), ...whole.slice(1, -1)]
  return startsOnAxis || endsOnAxis ? whole : run
}

/** In each sector u goes as a sine of λθ, and u and its slope over the density carry on into the next. */
function transfer(run: Sector[], exponent: number, [value, flux]: [number, number]): [number, number] {
  for (const { angle, medium } of run) {
    const density = medium.type === 'fluid' ? modulus(medium.density) : 1
    const cos = Math.cos(exponent * angle)
    const sin = Math.sin(exponent * angle)
    ;[value, flux] = [cos * value + density * sin * flux, cos * flux - (sin * value) / density]
  }
  return [value, flux]
}

const HIGHEST_EXPONENT = 4
const EXPONENT_STEP = 1 / 64

/** The exponents at which a function of λ changes sign, or touches zero. */
function rootsOf(miss: (exponent: number) => number): number[] {
  const roots: number[] = []
  for (let low = EXPONENT_STEP / Math.E; low < HIGHEST_EXPONENT && roots.length < 2; low += EXPONENT_STEP) {
    let from = low
    let to = low + EXPONENT_STEP
    if (miss(from) * miss(to) > 0) continue
    for (let step = 0; step < 30; step++) {
      if (miss(from) * miss((from + to) / 2) > 0) from = (from + to) / 2
      else to = (from + to) / 2
    }
    roots.push(from)
  }
  return roots
}

const powerLaw = (exponent: number): Singularity => ({
  exponent,
  strength: exponent < 0.5 ? 1 : strengthOfPower(exponent),
})

/** Finds the singularities at a painting's vertices. Lengths are the frame's, and `size` is that of the cells there. */
export class VertexAnalysis {
  constructor(
    private readonly physics: Physics,
    private readonly painting: Painting,
    private readonly length: number,
  ) {}

  singularitiesAt(rays: Ray[], size: number): Singularity[] {
    const { physics, painting } = this
    const ends = rays.map(({ edge }) => boxEndOf(physics, edge))
    if (ends.some((end) => end === 'open' || end === 'twin')) return []
    if (rays.some(({ curve }) => stalls(curve, 0))) return [{ exponent: 0.5, strength: 1 }]
    const sectors = rays.map((from, i): Sector | null => {
      const to = rays[(i + 1) % rays.length]
      const angle = to.angle - from.angle + (i === rays.length - 1 ? 2 * Math.PI : 0)
      return from.ahead === UNGRIDDED
        ? null
        : { from, to, angle, medium: mediumIn(physics, painting.regions[from.ahead]) }
    })
    return runsOf(sectors).flatMap(({ run, isClosed }) => {
      const [startsOnAxis, endsOnAxis] = [run[0].from, run[run.length - 1].to].map(
        ({ edge }) => boxEndOf(physics, edge) === 'axis',
      )
      const whole = withMirrorImage(run, startsOnAxis, endsOnAxis)
      const closes = isClosed || (startsOnAxis && endsOnAxis)
      const own = run[0].medium.type === 'solid' ? this.inSolids(whole, closes) : this.inFluids(whole, closes, size)
      const bend = rays.length === 2 ? Math.abs(curvatureNear(rays[0].curve, 0) + curvatureNear(rays[1].curve, 0)) : 0
      return [...own, { exponent: 2, strength: Math.min(1, bend * size) }]
    })
  }

  private inFluids(run: Sector[], isClosed: boolean, size: number): Singularity[] {
    const fluids = run.flatMap(({ medium }) => (medium.type === 'fluid' ? medium : []))
    const [first] = fluids
    if (isClosed && run.length === 2 && Math.abs(run[0].angle - Math.PI) < 1e-6) return []
    // Between densities of opposite signs the exponent can be as small as one likes.
    if (fluids.some(({ density }) => over(density, first.density).re < 0)) return [{ exponent: 0.3, strength: 1 }]
    const k = this.physics.wavenumber * this.length
    const jump = Math.max(
      ...fluids.map(({ compressibility, grading }) =>
        grading ? 1 : modulus(minus(compressibility, first.compressibility)),
      ),
    )
    const logarithm = { exponent: 2, strength: Math.min(1, jump * (k * size) ** 2) }
    if (isClosed) {
      const trace = (exponent: number): number =>
        transfer(run, exponent, [1, 0])[0] + transfer(run, exponent, [0, 1])[1] - 2
      const roots = rootsOf(trace).map(powerLaw)
      // Two roots may lie too close to be told apart, where the densities differ little or the interface hardly bends.
      const contrast = Math.max(
        ...fluids.map(({ density }) => Math.abs(Math.log(modulus(over(density, first.density))))),
      )
      const bend = run.length === 2 ? Math.abs(run[0].angle - Math.PI) : 1
      return [...roots, { exponent: 1, strength: Math.min(1, contrast) * Math.min(1, bend) }, logarithm]
    }
    return [...this.betweenWalls(run, size), logarithm]
  }

  private betweenWalls(run: Sector[], size: number): Singularity[] {
    const { physics, length } = this
    const walls = [run[0].from.wallAhead, run[run.length - 1].to.wallBehind]
    const betas = walls.map((wall): Complex | null => (wall ? betaOf(physics, wall, length) : { re: 0, im: 0 }))
    // Beyond a distance of 1/|β| a wall looks soft, and within it hard.
    const [starts, ends] = betas.map((beta) => (!beta ? [true] : modulus(beta) * size > 3 ? [true, false] : [false]))
    const powers = starts.flatMap((startsSoft) =>
      ends.flatMap((endsSoft) =>
        rootsOf((exponent) => transfer(run, exponent, startsSoft ? [0, 1] : [1, 0])[endsSoft ? 0 : 1]),
      ),
    )
    // A jump in the flux leaves r log r on a straight wall. At a right angle the least that it leaves is r² log r.
    const angle = run.reduce((sum, sector) => sum + sector.angle, 0)
    const [first, second] = walls.map((wall) => JSON.stringify(wall && motionOf(wallOfIndex(physics, wall))))
    const isDriven = walls.map((wall) => !wall || motionOf(wallOfIndex(physics, wall)) !== undefined)
    const step = betas[0] && betas[1] ? modulus(minus(betas[0], betas[1])) * size : 0
    const flux = Math.max(...betas.map((beta, i) => (isDriven[i] ? 1 : beta ? modulus(beta) * size : 0)))
    const bend = Math.min(1, Math.abs(angle - Math.PI))
    const jump = Math.min(1, Math.max(step, first === second ? 0 : 1, flux * bend))
    return [...powers.map(powerLaw), { exponent: Math.max(1, Math.PI / Math.max(angle, 1)), strength: jump }]
  }

  /** After Williams 1952: λ falls from 1 to a half as a free wedge opens from a half turn to a whole one. */
  private inSolids(run: Sector[], isClosed: boolean): Singularity[] {
    const walls = isClosed ? [] : [run[0].from.wallAhead, run[run.length - 1].to.wallBehind]
    const welds = walls.filter((wall) => wall && betaOf(this.physics, wall, 1) !== null).length
    const materials = new Set(run.map(({ medium }) => JSON.stringify(medium))).size
    const angle = run.reduce((sum, sector) => sum + sector.angle, 0)
    if (isClosed && materials === 1) return []
    const bend = (isClosed && run.length === 2 ? run[0].angle : angle) - Math.PI
    const isOneWall = isClosed ? run.length === 2 : materials === 1 && welds !== 1
    if (!isOneWall) return [{ exponent: 0.5, strength: 1 }]
    const exponent = Math.max(0.5, 1 - (2 * (isClosed ? Math.abs(bend) : bend)) / Math.PI)
    return [{ exponent, strength: Math.min(1, 3 * Math.abs(bend)) }]
  }
}
