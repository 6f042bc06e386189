import { measuresOf, type Measures } from '../../src-shared/formats/measures'
import { COUPLING_NAMES, GENERATOR_NAMES } from '../../src-shared/formats/method-names'
import { couplingStory } from '../../src-shared/formats/residuals'
import { boundaryName, type GridReport, type Method } from '../../src-shared/result'
import { isRevolved } from '../../src-shared/scene/quantities'
import type { Pair, Pin, Scene } from '../../src-shared/scene/schema'
import { toneOf } from '../export/figures/captions'
import { probeName } from '../scene/items'
import { METHOD_LABELS } from '../scene/kinds'
import { asSentence } from '../scene/problems'
import { compareWith, verdictOn, type Verdict } from '../solver/verdict'
import type { Solution } from '../stores/solution'
import {
  formatComplex,
  formatCount,
  formatDuration,
  formatFixed,
  formatNumber,
  formatScientific,
  formatSection,
} from '../units/format'
import { tableOf, text, warning, type Block } from './report'
import { placeText, sourceText } from './scene-section'

type Fact = [string, string]

const METHOD_NOTES: Record<Method, string> = {
  'finite-difference':
    'The Helmholtz equation is solved on a grid fitted to each obstacle, out to a circle with an absorbing boundary.',
  'boundary-integral': 'An integral equation is solved on the outlines of the obstacles, with no grid in the fluid.',
  multipole: 'The field of each circle is a series of cylindrical waves, coupled by Graf’s addition theorem.',
}

const REVOLVED_METHOD_NOTES: Partial<Record<Method, string>> = {
  'finite-difference':
    'The Helmholtz equation is solved for each azimuthal order on a grid fitted to the profile, out to a sphere with an absorbing boundary.',
  multipole: 'The field of the sphere is a series of spherical waves.',
}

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

const ENCLOSED_NOTE =
  'There is no incident wave. The walls take their data from point sources inside them, so the exact radiated field ' +
  'is the sum of those sources’ fields.'

/** No more digits than the solve has earned. */
const digitsOf = (error: number | null | undefined): number =>
  Math.min(5, Math.max(2, Math.floor(-Math.log10(error ?? 1e-3))))
const errorText = (error: number | null | undefined): string =>
  typeof error === 'number' ? formatScientific(error) : 'Not estimated'
const levelText = (f: Pair | undefined, { level }: Measures): string => (f ? formatFixed(level(...f), 2) : '–')

function verdictBlock({ tone, headline, detail }: Verdict): Block {
  return (tone === 'good' ? text : warning)(`${headline}. ${detail}`)
}

export function summaryBlocks({ scene, result, reference, unverifiable }: Solution): Block[] {
  const radiates = scene.source.type === 'enclosed'
  const coupling = couplingStory({ scene, result })
  const { crossSection, monostatic, errorEstimate } = result
  const { scattering, absorption, extinction } = crossSection
  const measures = measuresOf(scene)
  const section = (size: number): string => formatSection(size, measures.power, digitsOf(errorEstimate))
  // Below the error of the other two, it would read as a real loss.
  const isNegligible = Math.abs(absorption) <= Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(extinction)
  const levels: Fact[] = monostatic
    ? [
        [
          isRevolved(scene) ? 'Target strength (backscatter)' : 'Backscatter',
          `${levelText(monostatic.backscatter, measures)} ${measures.levelUnit}`,
        ],
        ['Forward scatter', `${levelText(monostatic.forward, measures)} ${measures.levelUnit}`],
      ]
    : []
  const sections: Fact[] = [
    ['Scattering cross section', section(scattering)],
    ['Absorption cross section', absorption === 0 ? '0' : isNegligible ? '≈ 0' : section(absorption)],
    ['Extinction cross section', section(extinction)],
  ]
  return [
    ...(scene.description ? [text(scene.description)] : []),
    ...(coupling?.diverged ? [warning(coupling.text)] : []),
    {
      kind: 'facts',
      rows: radiates ? [[`Radiated ${measures.integral}`, section(scattering)]] : [...levels, ...sections],
    },
    ...(radiates ? [text(ENCLOSED_NOTE)] : []),
    ...(scene.source.type === 'point'
      ? [text('With a point source, cross sections are not divided by the incident level.')]
      : []),
    verdictBlock(verdictOn(result, reference)),
    reference
      ? verdictBlock(compareWith(result, reference))
      : warning(`Not verified by a second method. ${asSentence(unverifiable ?? 'the check was stopped')}`),
    ...result.warnings.map((words) => warning(asSentence(words))),
  ]
}

export function accuracyBlocks({ result, reference }: Solution): Block[] {
  const met = result.errorEstimate === null ? '' : result.converged ? ' (met)' : ' (not met)'
  const check: Fact[] = reference
    ? [
        ['Verified against', METHOD_LABELS[reference.method]],
        ['Its own estimated error', formatScientific(reference.errorEstimate)],
        [
          'Difference from it',
          `${formatScientific(reference.difference)} (${reference.agrees ? 'agrees' : 'disagrees'})`,
        ],
      ]
    : [['Verified against', 'Nothing']]
  const own: Fact[] = [
    ['Tolerance', formatScientific(result.tolerance) + met],
    ['Estimated error', errorText(result.errorEstimate)],
  ]
  return [{ kind: 'facts', rows: [...own, ...check] }]
}

const layoutText = ({ central, patches }: GridReport): string =>
  central ? `${central.rays} × ${central.rings}` : formatCount(patches)

export function methodBlocks({ scene, result }: Solution): Block[] {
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
    ['Far-field angles', formatCount(farField.angles.length)],
    ['Time to solve', formatDuration(seconds)],
  ]
  return [
    text((isRevolved(scene) && REVOLVED_METHOD_NOTES[method]) || METHOD_NOTES[method]),
    { kind: 'facts', rows },
    ...tableOf(grids, [
      ['Obstacle', (_, i) => String(i + 1), 'numeric'],
      [central ? 'Rays × rings' : 'Patches', layoutText, 'numeric'],
      [central ? 'Order' : 'Degree', ({ degree }) => String(degree), 'numeric'],
      ['Nodes', ({ nodes }) => formatCount(nodes), 'numeric'],
      ['Points per λ', ({ pointsPerWavelength }) => formatNumber(pointsPerWavelength, 3), 'numeric'],
      ['Least Jacobian', ({ leastJacobian }) => formatFixed(leastJacobian, 2), 'numeric'],
      ['Skew', ({ skew }) => `${formatFixed(skew, 0)}°`, 'numeric'],
      ['Boundary', ({ boundary }) => boundaryName(boundary)],
    ]),
  ]
}

export function probeBlocks({ scene, result: { probes } }: Solution): Block[] {
  const radiates = scene.source.type === 'enclosed'
  const fieldText = (value: Pair | null): string => (value ? formatComplex(value) : '–')
  return tableOf(probes, [
    ['Probe', (_, i) => probeName(i)],
    ['Position', ({ position }) => placeText(position)],
    [
      radiates ? 'Radiated field' : 'Scattered field',
      ({ scattered }) => (scattered ? fieldText(scattered) : 'Inside an obstacle'),
      'numeric',
    ],
    ['Total field', ({ total }) => fieldText(total), 'numeric'],
    [
      'Total level (dB)',
      ({ total }) => (total ? formatFixed(20 * Math.log10(Math.hypot(...total)), 2) : '–'),
      'numeric',
    ],
    [
      'Absolute error',
      ({ errorEstimate }) => (errorEstimate === null ? '–' : formatScientific(errorEstimate)),
      'numeric',
    ],
  ])
}

/** A table for each geometry, since their units differ. */
export function pinBlocks(pins: readonly Pin[]): Block[] {
  return [...new Set(pins.map(({ scene }) => measuresOf(scene)))].flatMap((measures) =>
    pinTable(
      pins.filter(({ scene }) => measuresOf(scene) === measures),
      measures,
    ),
  )
}

function pinTable(pins: readonly Pin[], measures: Measures): Block[] {
  return tableOf(pins, [
    ['Pin', ({ name }) => name],
    [
      'Wave',
      ({ scene }) => `${toneOf(scene.wave)}; ${sourceText(scene.source).replace(/^./, (first) => first.toLowerCase())}`,
    ],
    [
      `Backscatter (${measures.levelUnit})`,
      ({ monostatic }) => levelText(monostatic?.backscatter, measures),
      'numeric',
    ],
    [`Forward (${measures.levelUnit})`, ({ monostatic }) => levelText(monostatic?.forward, measures), 'numeric'],
    [
      pins.some(({ scene }) => scene.source.type === 'enclosed') ? measures.integral : 'Scattering cross section',
      (pin) => formatSection(pin.crossSection.scattering, measures.power, digitsOf(pin.errorEstimate)),
      'numeric',
    ],
    ['Estimated error', ({ errorEstimate }) => errorText(errorEstimate), 'numeric'],
  ])
}
