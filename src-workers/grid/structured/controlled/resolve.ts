import { GRID_LIMITS, gridSettingsSchema, type GridSettings } from '@shared/grid/settings'
import { inputError, InputError } from '@shared/input-error'
import type { Body } from './body'

/** In chords: the usual distance for airfoil work with a characteristic far-field condition. */
const DEFAULT_RADIUS = 15
const DEFAULT_AROUND = 256
const DEFAULT_OUTWARD = 96
const CELLS_PER_CORNER = 8
/** In units of the body's reach from its centre. */
const LEAST_RADIUS = 1.05
const GREATEST_RADIUS = 1e6
/** A first height must be this many times the rounding error of the wall's coordinates. */
const LEAST_ROUNDINGS = 1000

export const inMetres = (length: number): string => `${Number(length.toPrecision(3))} m`

export function checkSettings(settings: GridSettings): void {
  const { error } = gridSettingsSchema.safeParse(settings)
  if (error) {
    throw new InputError(
      error.issues.map((issue) => ({
        path: issue.path.map(String),
        message:
          issue.code === 'too_small'
            ? `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`
            : issue.code === 'too_big'
              ? `must be at most ${issue.maximum}`
              : 'is not a valid grid setting',
      })),
    )
  }
  if (settings.yPlus !== undefined && settings.firstHeight !== undefined) {
    throw inputError('give the first height or y⁺, not both', ['yPlus'])
  }
  if (settings.yPlus !== undefined && settings.reynolds === undefined) {
    throw inputError('y⁺ needs a Reynolds number', ['reynolds'])
  }
  if (settings.wake !== undefined && settings.topology !== 'c') {
    throw inputError('only a C-grid has a wake cut', ['wake'])
  }
}

export const defaultAround = ({ wall }: Body): number =>
  Math.min(GRID_LIMITS.around.most, Math.max(DEFAULT_AROUND, CELLS_PER_CORNER * wall.corners.length))

export function resolveCounts(settings: GridSettings, around: number): { outward: number; wake: number } {
  const { topology, outward = DEFAULT_OUTWARD } = settings
  const wake = topology === 'c' ? (settings.wake ?? Math.max(32, Math.round(around / 4))) : 0
  const cells = (around + 2 * wake) * outward
  if (cells > GRID_LIMITS.cells) throw inputError(`the grid has ${cells} cells; the limit is ${GRID_LIMITS.cells}`)
  return { outward, wake }
}

export function resolveRadius({ radius }: GridSettings, { chord, reach }: Body): number {
  if (radius === undefined) return Number((DEFAULT_RADIUS * chord).toPrecision(3))
  if (radius < LEAST_RADIUS * reach) {
    throw inputError(
      `a far field of radius ${inMetres(radius)} does not clear the body, which reaches ${inMetres(reach)} from its ` +
        `middle: the radius must be at least ${inMetres(1.005 * LEAST_RADIUS * reach)}`,
      ['radius'],
    )
  }
  if (radius > GREATEST_RADIUS * reach) {
    throw inputError(`the radius must be at most ${inMetres(GREATEST_RADIUS * reach)} for a body of this size`, [
      'radius',
    ])
  }
  return radius
}

/** y = y⁺ ν/u_τ, with the skin friction of a turbulent flat plate, c_f = 0.026 Re^(−1/7). */
export function heightOfYPlus(yPlus: number, reynolds: number, chord: number): number {
  return (yPlus * chord) / (reynolds * Math.sqrt(0.013 / reynolds ** (1 / 7)))
}

/** `gap` is the least distance from the body to the far field, and `finest` the least spacing along the wall. */
export function resolveFirstHeight(
  settings: GridSettings,
  body: Body,
  gap: number,
  outward: number,
  finest: number,
): number {
  const { yPlus, reynolds } = settings
  const asked = yPlus && reynolds ? heightOfYPlus(yPlus, reynolds, body.chord) : settings.firstHeight
  if (asked === undefined) return Number(Math.min(finest / 2, gap / outward / 2).toPrecision(2))
  const path = [yPlus ? 'yPlus' : 'firstHeight']
  if (asked * outward > 1.001 * gap) {
    throw inputError(
      `${outward} cells of the first height, ${inMetres(asked)}, do not fit in the ${inMetres(gap)} between the body ` +
        `and the far field: lower the height below ${inMetres(gap / outward)}, use fewer cells outward, or widen the radius`,
      path,
    )
  }
  const least = LEAST_ROUNDINGS * Number.EPSILON * (Math.hypot(body.centre.x, body.centre.y) + body.chord)
  if (asked < least) {
    throw inputError(
      `a first height of ${inMetres(asked)} is lost in the rounding of the wall's coordinates: it must be at least ${inMetres(least)}`,
      path,
    )
  }
  return asked
}
