import { isRevolved, onlyRadiates, waveKindOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { hasVibratingWalls, problemOf } from '@shared/model/problem'
import { isGuided, isOverGround } from '@shared/results/subject'

export function conventionsOf(scene: Scene): string {
  if (isGuided(scene))
    return `${isRevolved(scene) ? 'The scene is its section revolved about the x axis' : 'The problem is two-dimensional'}. ${GUIDE_CONVENTIONS}`
  return [
    isRevolved(scene) ? REVOLVED_CONVENTIONS : PLANE_CONVENTIONS,
    ...(isOverGround(scene) && !onlyRadiates(scene.source) ? [GROUND_CONVENTIONS] : []),
    ...(hasVibratingWalls(problemOf(scene)) ? [RADIATOR_CONVENTIONS] : []),
    ...(waveKindOf(scene.wave) === 'water' ? [WATER_CONVENTIONS] : []),
  ].join(' ')
}

const GUIDE_CONVENTIONS =
  'The time factor is exp(−iωt), and angles run counter-clockwise from +x. The arriving wave has unit amplitude, and ' +
  'nothing comes back from either end. Shares are of its power, over all the modes or orders that propagate, and the ' +
  'transmission loss is −10 log₁₀ of the transmitted share. An error is the absolute error of the amplitudes.'

const GROUND_CONVENTIONS =
  'The scattered field is what the obstacles add to the field over the bare ground. Insertion loss is 20 log₁₀ of ' +
  'the field without them over the field with them.'

const RADIATOR_CONVENTIONS =
  'The field of a vibrating wall is the pressure over ρc. The directivity index is the level on the axis over the mean ' +
  'all round, behind a baffle too. The beamwidth is the full angle within which the pressure stays above half of that on the axis.'

const WATER_CONVENTIONS = 'The field is the rise of the surface, by linear theory over a level bed: ω² = gk tanh kh.'

const REVOLVED_CONVENTIONS =
  'The body is its section revolved about the x axis, and the time factor is exp(−iωt). Angles run counter-clockwise from ' +
  '+x in the xy plane. A plane wave has unit amplitude, and a point source is exp(ikr)/r on the axis. Far away the ' +
  'scattered or radiated field tends to F(θ) exp(ikr)/r, with its phase taken at the origin. The target strength is ' +
  '20 log₁₀|F|, in dB re 1 m². An error is the relative L2 error of the complex F over all angles in that plane.'

const PLANE_CONVENTIONS =
  'The problem is two-dimensional, with time factor exp(−iωt). Angles run counter-clockwise from +x. A plane wave has ' +
  'unit amplitude, and a point source is the Hankel function H₀⁽¹⁾(kr). Far away the scattered or radiated field tends to ' +
  'F(θ) exp(ikr)/√r, with its phase taken at the origin. The scattering width is 2π|F|², in dB re 1 m. An error is ' +
  'the relative L2 error of the complex F over all angles.'
