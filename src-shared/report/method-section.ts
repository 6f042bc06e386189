import { isRevolved } from '@shared/document/quantities'
import { marchingFacts } from '@shared/results/marching-facts'
import { boundaryName, type GridReport, type Method } from '@shared/results/result'
import type { SolvedScene } from '@shared/results/solved-scene'
import { COUPLING_NAMES, GENERATOR_NAMES, METHOD_LABELS } from '@shared/text/method-names'
import { formatCount, formatDuration, formatFixed, formatNumber } from '@shared/units/format'
import { tableOf, text, type Block, type Fact } from './report'
import { distinctGrids } from '@shared/results/grids'
import { capitalised } from '@shared/text/wording'

const METHOD_NOTES: Record<Method, string> = {
  'finite-difference':
    'The Helmholtz equation is solved on a grid fitted to each obstacle, out to a circle with an absorbing boundary.',
  'boundary-integral': 'An integral equation is solved on the outlines of the obstacles, with no grid in the fluid.',
  multipole: 'The field of each circle is a series of cylindrical waves, coupled by Graf’s addition theorem.',
  'time-domain':
    'The wave equation is marched in time on a grid fitted to the obstacle, out to a circle with an absorbing boundary, until the field is harmonic.',
}

const REVOLVED_METHOD_NOTES: Partial<Record<Method, string>> = {
  'finite-difference':
    'The Helmholtz equation is solved for each azimuthal order on a grid fitted to the profile, out to a sphere with an absorbing boundary.',
  multipole: 'The field of the sphere is a series of spherical waves.',
}

const boxNote = (isOfProfile: boolean): string =>
  `The equations of each fluid and solid are solved${isOfProfile ? ' for each azimuthal order' : ''} on one grid fitted ` +
  'to every wall and interface, out to a box with the boundary that is named below.'

const layoutText = ({ central, patches }: GridReport): string =>
  central ? `${central.rays} × ${central.rings}` : formatCount(patches)

export function methodBlocks({ scene, result }: SolvedScene): Block[] {
  const { method, unknowns, iterations, seconds, farField, grids } = result
  const iteration = COUPLING_NAMES[(method === 'finite-difference' && scene.solver?.coupling) || 'gmres'].label
  const central = grids.at(0)?.central
  const scheme: Fact[] = central
    ? [['Scheme', `Central differences on the ${GENERATOR_NAMES[central.grid].label} grid`]]
    : []
  const coupling: Fact[] = iterations > 0 ? [[`${iteration} iterations`, formatCount(iterations)]] : []
  const rows: Fact[] = [
    ['Method', METHOD_LABELS[method]],
    ...scheme,
    ['Unknowns', formatCount(unknowns)],
    ...coupling,
    ...(result.marching ? marchingFacts(result.marching) : []),
    ...(result.transfer ? [] : [['Far-field angles', formatCount(farField.angles.length)] satisfies Fact]),
    ['Time to solve', formatDuration(seconds)],
  ]
  return [
    text(
      grids.some(({ box }) => box)
        ? boxNote(isRevolved(scene))
        : (isRevolved(scene) && REVOLVED_METHOD_NOTES[method]) || METHOD_NOTES[method],
    ),
    { kind: 'facts', rows },
    ...tableOf(distinctGrids(result), [
      ['Obstacle', ({ obstacle, shared }) => (shared ? capitalised(shared) : String(obstacle + 1)), 'numeric'],
      [central ? 'Rays × rings' : 'Patches', ({ grid }) => layoutText(grid), 'numeric'],
      [central ? 'Order' : 'Degree', ({ grid }) => String(grid.degree), 'numeric'],
      ['Nodes', ({ grid }) => formatCount(grid.nodes), 'numeric'],
      ['Points per λ', ({ grid }) => formatNumber(grid.pointsPerWavelength, 3), 'numeric'],
      ['Least Jacobian', ({ grid }) => formatFixed(grid.leastJacobian, 2), 'numeric'],
      ['Skew', ({ grid }) => `${formatFixed(grid.skew, 0)}°`, 'numeric'],
      ['Boundary', ({ grid }) => boundaryName(grid.boundary)],
    ]),
  ]
}
