import { isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'

export const conventionsOf = (scene: Scene): string => (isRevolved(scene) ? REVOLVED_CONVENTIONS : PLANE_CONVENTIONS)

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
