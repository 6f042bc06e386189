import { hasPointSources, isRevolved, obstacleLabel, onlyRadiates, wavelengthOf } from '@shared/document/quantities'
import type { Pair, Scene } from '@shared/document/schema'
import { toneOf } from '@shared/figures/captions'
import { probeLevelNote, probeLevelsOf, probeLevelText } from '@shared/io/export/probe-levels'
import { couplingSummary } from '@shared/io/export/residuals'
import { backAngle } from '@shared/model/incidence'
import { absorbedHeading, absorbedRows } from '@shared/results/absorbed'
import { distinctGrids } from '@shared/results/grids'
import { measuresOf, perWavelength } from '@shared/results/measures'
import { performanceTables } from '@shared/results/performance-tables'
import {
  boundaryName,
  type GridReport,
  type SolveResult,
  type Verification,
  type VerifiedResult,
} from '@shared/results/result'
import { isInFreeSpace, isOverGround } from '@shared/results/subject'
import { INTEGRATOR_NAMES } from '@shared/text/method-names'
import { surroundingsText } from '@shared/text/surroundings-text'
import { counted } from '@shared/text/wording'
import { aligned, plainText, printable } from './terminal'

const MOST_ROWS = 12

export const rounded = (value: number, digits = 6): string => String(Number(value.toPrecision(digits)))
export const brief = (value: number): string => value.toExponential(1).replace('.0e', 'e')

/** The significant digits that an error estimate supports, from 2 to 8. */
const digitsFor = (estimate: number | null): number =>
  estimate === null ? 4 : Math.min(8, Math.max(2, Math.ceil(-Math.log10(estimate))))

function accuracy({ errorEstimate, converged, tolerance, transfer }: SolveResult): string {
  if (errorEstimate === null) return 'The error was not estimated, because the scene fixes the size of a grid.'
  const estimate = `The ${transfer ? "amplitudes' absolute" : "far field's relative"} error is estimated at ${brief(errorEstimate)}`
  return converged
    ? `${estimate}; the tolerance of ${brief(tolerance)} is met.`
    : `${estimate}; the tolerance of ${brief(tolerance)} is NOT met.`
}

export function comparison({ method, difference, errorEstimate, agrees }: Verification): string {
  const measured = `The ${method} ${method === 'exact' ? 'field' : 'method'}, itself good to ${brief(errorEstimate)}, differs by ${brief(difference)}`
  if (agrees === null) return `${measured}: it is too rough to confirm the result, so there is NO VERDICT.`
  return agrees ? `${measured}: the two agree.` : `${measured}: the two DISAGREE by more than their estimates allow.`
}

function marching({ marching }: SolveResult): string[] {
  if (!marching) return []
  const { integrator, periods, stepsPerPeriod, leastStepsPerPeriod } = marching
  const steps = `${counted(periods, 'period')} of ${counted(stepsPerPeriod, 'step')}`
  return [
    `${INTEGRATOR_NAMES[integrator].label} marched ${steps}; fewer than ${leastStepsPerPeriod} would be unstable.`,
  ]
}

function peak(result: SolveResult, quantity: string): string[] {
  const { angles, re, im } = result.farField
  const measures = measuresOf(result)
  const levels = re.map((_, i) => measures.level(re[i], im[i]))
  const at = levels.reduce((best, level, i) => (level > levels[best] ? i : best), 0)
  if (!Number.isFinite(levels[at])) return []
  const where = `${rounded(angles[at])}° (of ${counted(angles.length, 'angle')})`
  return [`The ${quantity} peaks at ${levels[at].toFixed(2)} ${measures.levelUnit}, toward ${where}.`]
}

/** For a body of revolution in a plane wave, this is what is usually meant by its target strength. */
function backscatter(scene: Scene, { monostatic, direction }: SolveResult): string[] {
  if (!monostatic || direction === undefined) return []
  const measures = measuresOf(scene)
  const { level, levelUnit } = measures
  const back = level(...monostatic.backscatter)
  if (!Number.isFinite(back)) return []
  const relative =
    'polarisation' in scene.wave
      ? ` (${(back + perWavelength(wavelengthOf(scene), measures)).toFixed(2)} dB re a wavelength)`
      : ''
  return [
    `Back toward the source it is ${back.toFixed(2)} ${levelUnit}${relative}, at ${rounded(backAngle(direction))}°.`,
  ]
}

function probeLevels(scene: Scene, { probes }: SolveResult): string[] {
  if (probes.length === 0) return []
  const levels = probeLevelsOf(scene)
  const headings = levels.map(({ name, unit }) => `${name.toLowerCase()} (${unit})`)
  const rows = probes.map((probe) => [
    positionText(probe.position),
    ...levels.map((level) => probeLevelText(level, probe, (decibels) => decibels.toFixed(2))),
  ])
  return [...table('Levels at the probes', ['position (m)', ...headings], rows), `  ${probeLevelNote(scene)}`]
}

const positionText = (position: Pair): string => position.map((coordinate) => rounded(coordinate)).join(', ')

export function table(title: string, headings: string[] | null, rows: string[][]): string[] {
  if (rows.length === 0) return []
  const rest = rows.length > MOST_ROWS ? [`  and ${rows.length - MOST_ROWS} more; --json lists all`] : []
  return ['', title, ...aligned([...(headings ? [headings] : []), ...rows.slice(0, MOST_ROWS)]), ...rest]
}

function performanceLines(scene: Scene, result: SolveResult): string[] {
  return performanceTables(scene, result).flatMap(({ title, headings, rows, note }) => [
    ...table(
      title,
      headings ?? null,
      rows.map((row) => row.map((cell, i) => (i === 0 ? cell : plainText(cell)))),
    ),
    ...(note ? [`  ${note}`] : []),
  ])
}

function complexText(value: Pair | null, digits: number): string {
  if (!value) return 'none'
  return `${rounded(value[0], digits)} ${value[1] < 0 ? '-' : '+'} ${rounded(Math.abs(value[1]), digits)}i`
}

function gridHeadings(grids: GridReport[]): string[] {
  const resolution = grids.some(({ central }) => central) ? ['grid', 'rays x rings', 'order'] : ['degree']
  return ['', 'nodes', ...resolution, 'points/wavelength', 'least Jacobian', 'skew', 'boundary']
}

function gridCells({
  nodes,
  central,
  degree,
  pointsPerWavelength,
  leastJacobian,
  skew,
  boundary,
}: GridReport): string[] {
  return [
    String(nodes),
    ...(central ? [central.grid, `${central.rays} x ${central.rings}`] : []),
    String(degree),
    rounded(pointsPerWavelength, 3),
    rounded(leastJacobian, 2),
    `${Math.round(skew)}°`,
    boundaryName(boundary),
  ]
}

/** What `farfield solve` prints without --json. */
export function summarise(scene: Scene, result: VerifiedResult): string {
  const { method, wavenumber, unknowns, seconds, crossSection } = result
  const digits = digitsFor(result.errorEstimate)
  const radio = 'polarisation' in scene.wave ? `${toneOf(scene.wave)}, ${scene.wave.polarisation}, ` : ''
  const wave = `${radio}wavenumber ${rounded(wavenumber)} rad/m, wavelength ${rounded((2 * Math.PI) / wavenumber, 4)} m`
  const { sectionUnit, levelName, linearSymbol, integral } = measuresOf(scene)
  const subject = isRevolved(scene)
    ? scene.obstacles.length === 1
      ? 'a body of revolution'
      : `${scene.obstacles.length} bodies of revolution`
    : counted(scene.obstacles.length, 'obstacle')
  const crossSections = Object.entries(crossSection).map(([name, size]) => [
    name,
    `${rounded(size, digits)} ${sectionUnit}`,
  ])
  const radiates = onlyRadiates(scene.source)
  const coupling = couplingSummary({ scene, result })
  const probes = result.probes.map(({ position, scattered, total }) => [
    positionText(position),
    scattered ? complexText(scattered, digits) : 'inside an obstacle',
    ...(radiates ? [] : [complexText(total, digits)]),
  ])
  const grids = distinctGrids(result).map(({ grid, obstacle, shared }) => [
    shared ?? obstacleLabel(scene.obstacles[obstacle], obstacle),
    ...gridCells(grid),
  ])
  const farField = [
    ...peak(
      result,
      radiates ? `radiated ${linearSymbol}` : hasPointSources(scene.source) ? `scattered ${linearSymbol}` : levelName,
    ),
    ...backscatter(scene, result),
    ...(hasPointSources(scene.source)
      ? ['Levels of the far field and cross sections are not divided by the incident level.']
      : []),
    ...(isOverGround(scene) && !radiates
      ? ["The far field is what the obstacles add, without the ground's own reflection."]
      : []),
    ...(radiates
      ? [`The radiated ${integral} is ${rounded(crossSection.scattering, digits)} ${sectionUnit}.`]
      : table('Cross sections', null, crossSections)),
  ]
  const lines = [
    `${scene.name ? `${scene.name}: ` : ''}${subject}, ${wave}`,
    ...(isInFreeSpace(scene) ? [] : [`${surroundingsText(scene)}.`]),
    `Solved by the ${method} method with ${counted(unknowns, 'unknown')} in ${rounded(seconds, 2)} s.`,
    accuracy(result),
    ...marching(result),
    ...(result.verification ? [comparison(result.verification)] : []),
    ...(coupling ? [coupling.text] : []),
    ...(result.transfer ? [] : farField),
    ...performanceLines(scene, result),
    ...table(
      'Absorbed power',
      ['', absorbedHeading(result).toLowerCase(), 'share'],
      absorbedRows(scene, result).map(({ name, amount, share }) => [name, amount, share]),
    ),
    ...table('Probes', ['position (m)', ...(radiates ? ['radiated'] : ['scattered', 'total'])], probes),
    ...probeLevels(scene, result),
    ...table('Grids', gridHeadings(result.grids), grids),
  ]
  return printable(lines.join('\n'))
}
