import {
  hasPointSources,
  isTargetStrength,
  onlyRadiates,
  sourcePoints,
  wavelengthOf,
} from '@shared/document/quantities'
import type { Pair, Scene } from '@shared/document/schema'
import { toneOf } from '@shared/figures/captions'
import { INSERTION_LOSS, probeLevelNote, probeLevelsOf, probeLevelText } from '@shared/io/export/probe-levels'
import { couplingSummary } from '@shared/io/export/residuals'
import { backAngle } from '@shared/model/incidence'
import { earnedDigits, levelPerWavelength, levelText } from '@shared/results/levels'
import { measuresOf } from '@shared/results/measures'
import { performanceTables } from '@shared/results/performance-tables'
import type { ProbeReading, SolveResult } from '@shared/results/result'
import type { SolvedScene } from '@shared/results/solved-scene'
import { isInFreeSpace, subjectOf } from '@shared/results/subject'
import { compareWith, verdictOn, type Verdict } from '@shared/results/verdict'
import { METHOD_LABELS } from '@shared/text/method-names'
import { probeName } from '@shared/text/scene-names'
import { asSentence } from '@shared/text/wording'
import { formatComplex, formatFixed, formatNumber, formatScientific, formatSection } from '@shared/units/format'
import { errorText } from './number-text'
import { tableOf, text, warning, type Block, type Column, type Fact } from './report'
import { placeText } from './scene-section'

const ENCLOSED_NOTE =
  'There is no incident wave. The walls take their data from point sources inside them, so the exact radiated field ' +
  'is the sum of those sources’ fields.'

function pointSourceNote({ source }: Scene, direction: number | undefined): string {
  if (sourcePoints(source).length > 1)
    return 'Levels of the far field and cross sections are not divided by the incident level.'
  const way =
    direction === undefined
      ? 'The source lies at the centre of the obstacles, so no direction is that of backscatter.'
      : `Backscatter is toward ${formatNumber(backAngle(direction), 6)}°, from the centre of the obstacles to the source.`
  return `${way} With a point source, levels of the far field and cross sections are not divided by the incident level.`
}

function verdictBlock({ tone, headline, detail }: Verdict): Block {
  return (tone === 'good' ? text : warning)(`${headline}. ${detail}`)
}

function levelWithUnit(f: Pair, { scene, result }: Pick<SolvedScene, 'scene' | 'result'>): string {
  const measures = measuresOf(scene)
  const level = `${levelText(f, result, measures)} ${measures.levelUnit}`
  return 'polarisation' in scene.wave ? `${level}; ${levelPerWavelength(f, result, wavelengthOf(scene))}` : level
}

/** A report's summary has room for so many receivers. Its section on the near field has them all. */
const MOST_RECEIVERS = 12

function performanceBlocks(scene: Scene, result: SolveResult): Block[] {
  const losses = tableOf(subjectOf(scene) === 'barrier' ? result.probes.slice(0, MOST_RECEIVERS) : [], [
    ['Receiver', (_, i) => probeName(i)],
    ['Position', ({ position }) => placeText(position)],
    [
      `Insertion loss at ${toneOf(scene.wave)} (dB)`,
      (probe) => probeLevelText(INSERTION_LOSS, probe, (decibels) => formatFixed(decibels, 1)),
      'numeric',
    ],
  ])
  const others = performanceTables(scene, result).flatMap(({ title, headings, rows, note }): Block[] => [
    { kind: 'subheading', text: title },
    ...(headings
      ? tableOf(
          rows,
          headings.map((heading, i): Column<string[]> =>
            i === 0 ? [heading, (row) => row[i]] : [heading, (row) => row[i], 'numeric'],
          ),
        )
      : [{ kind: 'facts', rows: rows.map(([name, value]): Fact => [name, value]) } as const]),
    ...(note ? [text(note)] : []),
  ])
  return [...losses, ...others]
}

export function summaryBlocks({ scene, result, reference, unverifiable }: SolvedScene): Block[] {
  const radiates = onlyRadiates(scene.source)
  const coupling = couplingSummary({ scene, result })
  const { crossSection, monostatic, errorEstimate } = result
  const { scattering, absorption, extinction } = crossSection
  const measures = measuresOf(scene)
  const section = (size: number): string => formatSection(size, measures.power, earnedDigits(errorEstimate))
  // Below the error of the other two, it would read as a real loss.
  const isNegligible = Math.abs(absorption) <= Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(extinction)
  const levels: Fact[] = monostatic
    ? [
        [
          isTargetStrength(scene)
            ? 'Target strength (backscatter)'
            : 'polarisation' in scene.wave
              ? `Echo width (backscatter, ${scene.wave.polarisation})`
              : 'Backscatter',
          levelWithUnit(monostatic.backscatter, { scene, result }),
        ],
      ]
    : []
  if (monostatic && isInFreeSpace(scene))
    levels.push(['Forward scatter', levelWithUnit(monostatic.forward, { scene, result })])
  const sections: Fact[] = [
    ['Scattering cross section', section(scattering)],
    ['Absorption cross section', absorption === 0 ? '0' : isNegligible ? '≈ 0' : section(absorption)],
    ['Extinction cross section', section(extinction)],
  ]
  const scatteringBlocks: Block[] = [
    {
      kind: 'facts',
      rows: radiates ? [[`Radiated ${measures.integral}`, section(scattering)]] : [...levels, ...sections],
    },
    ...(radiates ? [text(ENCLOSED_NOTE)] : []),
    ...(hasPointSources(scene.source) ? [text(pointSourceNote(scene, result.direction))] : []),
  ]
  return [
    ...(scene.description ? [text(scene.description)] : []),
    ...(coupling?.diverged ? [warning(coupling.text)] : []),
    ...performanceBlocks(scene, result),
    ...(subjectOf(scene) === 'scatterer' ? scatteringBlocks : []),
    verdictBlock(verdictOn(result, reference)),
    reference
      ? verdictBlock(compareWith(result, reference))
      : warning(`Not verified by a second method. ${asSentence(unverifiable ?? 'the check was stopped')}`),
    ...result.warnings.map((words) => warning(asSentence(words))),
  ]
}

export function accuracyBlocks({ result, reference }: SolvedScene): Block[] {
  const met = result.errorEstimate === null ? '' : result.converged ? ' (met)' : ' (not met)'
  const check: Fact[] = reference
    ? [
        ['Verified against', METHOD_LABELS[reference.method]],
        ['Its own estimated error', formatScientific(reference.errorEstimate)],
        [
          'Difference from it',
          `${formatScientific(reference.difference)} (${reference.agrees === null ? 'no verdict: the reference is too rough' : reference.agrees ? 'agrees' : 'disagrees'})`,
        ],
      ]
    : [['Verified against', 'Nothing']]
  const own: Fact[] = [
    ['Tolerance', formatScientific(result.tolerance) + met],
    ['Estimated error', errorText(result.errorEstimate)],
  ]
  return [{ kind: 'facts', rows: [...own, ...check] }]
}

export function probeBlocks({ scene, result: { probes } }: SolvedScene): Block[] {
  const radiates = onlyRadiates(scene.source)
  const fieldText = (value: Pair | null): string => (value ? formatComplex(value) : '–')
  if (probes.length === 0) return []
  const fields = tableOf(probes, [
    ['Probe', (_, i) => probeName(i)],
    ['Position', ({ position }) => placeText(position)],
    [
      radiates ? 'Radiated field' : 'Scattered field',
      ({ scattered }) => (scattered ? fieldText(scattered) : 'Inside an obstacle'),
      'numeric',
    ],
    ['Total field', ({ total }) => fieldText(total), 'numeric'],
    [
      'Absolute error',
      ({ errorEstimate }) => (errorEstimate === null ? '–' : formatScientific(errorEstimate)),
      'numeric',
    ],
  ])
  const levels = probeLevelsOf(scene).map((level): Column<ProbeReading> => [
    `${level.name} (${level.unit})`,
    (probe) => probeLevelText(level, probe, (decibels) => formatFixed(decibels, 2)),
    'numeric',
  ])
  return [...fields, ...tableOf(probes, [['Probe', (_, i) => probeName(i)], ...levels]), text(probeLevelNote(scene))]
}
