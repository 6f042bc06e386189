import type { Issue } from '@shared/input-error'
import { vibrates, type Part } from './parts'
import type { Requirement } from './requirements'
import { isSoftOrHard } from './surfaces'
import { isGuide } from './surroundings'

/** Over the fluid's. A greater step in density rings across the whole grid, and the body is as good as a wall. */
export const K_SPACE_DENSITIES = [1 / 20, 20]

/** What keeps a part off a uniform grid of fluid, as the end of a sentence about it. */
function offTheGrid({ matter, edges, isCut }: Part, index: number): string | null {
  if (isCut) return index === 0 ? 'is cut into the ground' : null
  if (matter.type === 'wall' || edges.length > 0) return 'has a wall'
  if (matter.type === 'solid') return 'is an elastic solid'
  const { density, compressibility } = matter
  if (density.im !== 0) return 'is porous, or has a complex density'
  if (!(density.re > 0 && compressibility.re > 0)) return 'has a negative density or compressibility'
  const [least, most] = K_SPACE_DENSITIES
  return density.re < least || density.re > most ? `differs in density by over ${most} times, and acts as a wall` : null
}

export const onlyFluidBodies: Requirement = ({ bodies }) =>
  bodies.flatMap(({ parts }) =>
    parts.flatMap((part, i): Issue[] => {
      const reason = offTheGrid(part, i)
      const message = `the k-space method takes only penetrable bodies, and ${part.label} ${reason}`
      return reason ? [{ path: [...part.path, 'surface'], message }] : []
    }),
  )

export const mirroringGround: Requirement = ({ surroundings: { ground } }) =>
  !ground || isSoftOrHard({ wall: ground })
    ? []
    : [{ path: ['surroundings', 'surface'], message: 'the k-space method takes only a hard or a soft ground' }]

/** Round-off in the sine of 180°. */
const IN_PHASE = 1e-12

/** A phase that is the same at every frequency changes a pulse's shape, and makes it begin before it is sent. */
export const areInPhase = (strengths: [number, number][]): boolean =>
  strengths.every(([re, im]) => Math.abs(im) <= IN_PHASE * Math.abs(re))

export const sourcesInPhase: Requirement = ({ excitation }) =>
  areInPhase(excitation.strengths)
    ? []
    : [{ path: ['source'], message: 'the k-space method takes sources whose phases are 0° or 180°' }]

export const openSurroundings: Requirement = ({ surroundings }) =>
  isGuide(surroundings)
    ? [
        {
          path: ['surroundings'],
          message: `a pulse is not sent through a ${surroundings.type === 'duct' ? 'duct' : 'periodic row'}, where it has no far echo and rings on at each cut-on frequency; sweep the frequency instead`,
        },
      ]
    : []

export const stillWalls: Requirement = ({ bodies }) =>
  bodies.flatMap(({ parts }) =>
    parts.filter(vibrates).map(({ path, label }) => ({
      path,
      message: `${label} vibrates steadily, at one frequency, and a pulse is sent only by a plane wave or point sources`,
    })),
  )

export const oneUnitSource: Requirement = ({ excitation: { strengths } }) =>
  strengths.length <= 1 && strengths.every(([re, im]) => re === 1 && im === 0)
    ? []
    : [{ path: ['source'], message: 'marching takes a plane wave or one point source of unit amplitude' }]

export const evenSpeed: Requirement = ({ depth }) =>
  depth !== undefined
    ? [
        {
          path: ['wave'],
          message: 'water waves of different lengths travel at different speeds, and a pulse is followed only at one',
        },
      ]
    : []
