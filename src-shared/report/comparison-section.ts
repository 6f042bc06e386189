import { onlyRadiates } from '@shared/document/quantities'
import { baseLabelOf, pinLabel } from '@shared/analyses/run-document'
import type { Pin } from '@shared/document/document'
import { parameterValues } from '@shared/document/parameters'
import { pinOf } from '@shared/document/pins'
import type { Scene } from '@shared/document/schema'
import { toneOf } from '@shared/figures/captions'
import { probeLevelsOf, probeLevelText } from '@shared/io/export/probe-levels'
import { earnedDigits, levelText } from '@shared/results/levels'
import { measuresOf, type Measures } from '@shared/results/measures'
import { probeName } from '@shared/text/scene-names'
import { asSentence } from '@shared/text/wording'
import { formatFixed, formatNumber, formatSection } from '@shared/units/format'
import type { Findings } from './findings'
import { errorText } from './number-text'
import { tableOf, text, warning, type Block, type Column } from './report'
import { sourceText } from './scene-section'
import { ownName } from '@shared/document/variants'
import { headlineReadouts, titleOf, type Readout } from '@shared/results/readouts'
import { subjectOf } from '@shared/results/subject'

/** A row of the comparison: the base design, a variant or a pin. */
export type ComparedDesign = Omit<Pin, 'farField'>

/** More would not fit across a page. */
const MOST_PROBES = 5

export function comparedDesigns({ document, solution, variants }: Findings): ComparedDesign[] {
  return [
    {
      ...pinOf(baseLabelOf(solution.scene), solution.scene, solution.result),
      parameters: { ...parameterValues(document) },
    },
    ...variants.map(({ name, scene, result, parameters }) => ({ ...pinOf(name, scene, result), parameters })),
    ...(document.pins ?? []).map((pin) => ({ ...pin, name: pinLabel(pin) })),
  ]
}

export function comparisonBlocks(findings: Findings): Block[] {
  const { variants, refusals } = findings
  const designs = comparedDesigns(findings)
  const notes = [
    ...refusals,
    ...variants.flatMap(({ name, result }) =>
      result.warnings.map((words) => ({ label: name, text: asSentence(words) })),
    ),
  ]
  return [
    ...(designs.length > 1 ? designTables(designs) : []),
    ...probeComparison(findings),
    ...(variants.length > 0 && findings.solution.reference
      ? [text(`Only ${ownName(findings.document, 'the base design')} is checked by a second method.`)]
      : []),
    ...notes.map((note) => warning(`${note.label}. ${note.text}`)),
  ]
}

/** A table for each geometry and each subject, since their numbers differ. */
export function designTables(designs: readonly ComparedDesign[]): Block[] {
  const areAlike = (a: Scene, b: Scene): boolean => measuresOf(a) === measuresOf(b) && subjectOf(a) === subjectOf(b)
  return designs
    .filter(({ scene }, i) => designs.findIndex((other) => areAlike(other.scene, scene)) === i)
    .flatMap(({ scene }) => {
      const alike = designs.filter((other) => areAlike(other.scene, scene))
      const readouts = headlineReadouts(scene)
      return readouts.length > 0 ? readoutTable(alike, readouts) : designTable(alike, measuresOf(scene))
    })
}

function readoutTable(designs: readonly ComparedDesign[], readouts: Readout[]): Block[] {
  return tableOf(designs, [
    ['Design', ({ name }) => name],
    ['Conditions', (design) => conditionsOf(design, designs)],
    ...readouts.map((readout): Column<ComparedDesign> => [titleOf(readout), readout.text, 'numeric']),
    ['Estimated error', ({ errorEstimate }) => errorText(errorEstimate), 'numeric'],
  ])
}

const waveText = ({ wave, source }: Scene): string =>
  `${toneOf(wave)}${'polarisation' in wave ? `, ${wave.polarisation}` : ''}; ${sourceText(source).replace(/^./, (first) => first.toLowerCase())}`

/** The parameters in which the designs differ, and the wave unless those tell them apart alone. */
function conditionsOf({ scene, parameters = {} }: ComparedDesign, designs: readonly ComparedDesign[]): string {
  const differing = Object.entries(parameters)
    .filter(([name, value]) => designs.some((other) => (other.parameters?.[name] ?? value) !== value))
    .map(([name, value]) => `${name}\u00a0=\u00a0${formatNumber(value, 6)}`)
  const sharesWave = designs.every((other) => waveText(other.scene) === waveText(scene))
  return [differing.join(', '), differing.length > 0 && sharesWave ? '' : waveText(scene)].filter(Boolean).join('; ')
}

function designTable(designs: readonly ComparedDesign[], measures: Measures): Block[] {
  const level = (way: 'backscatter' | 'forward') => (design: ComparedDesign) =>
    levelText(design.monostatic?.[way], design, measures)
  return tableOf(designs, [
    ['Design', ({ name }) => name],
    ['Conditions', (design) => conditionsOf(design, designs)],
    [`Backscatter (${measures.levelUnit})`, level('backscatter'), 'numeric'],
    [`Forward (${measures.levelUnit})`, level('forward'), 'numeric'],
    [
      designs.some(({ scene }) => onlyRadiates(scene.source)) ? measures.integral : 'Scattering cross section',
      ({ crossSection, errorEstimate }) =>
        formatSection(crossSection.scattering, measures.power, earnedDigits(errorEstimate ?? null)),
      'numeric',
    ],
    ['Estimated error', ({ errorEstimate }) => errorText(errorEstimate), 'numeric'],
  ])
}

/** Pins keep no probes, so this is of the variants alone. */
function probeComparison({ solution, variants }: Findings): Block[] {
  const { probes } = solution.result
  const level = probeLevelsOf(solution.scene).at(-1)
  const isListed = subjectOf(solution.scene) === 'barrier' && headlineReadouts(solution.scene).length === probes.length
  if (variants.length === 0 || probes.length === 0 || !level || isListed) return []
  const designs = [{ name: baseLabelOf(solution.scene), result: solution.result }, ...variants]
  const columns = probes
    .slice(0, MOST_PROBES)
    .map((_, i): Column<(typeof designs)[number]> => [
      probeName(i),
      ({ result }) => probeLevelText(level, result.probes[i], (decibels) => formatFixed(decibels, 2)),
      'numeric',
    ])
  const which = probes.length > MOST_PROBES ? `the first ${MOST_PROBES} of the ${probes.length} probes` : 'the probes'
  return [
    { kind: 'subheading', text: `${level.name} (${level.unit}) at ${which}` },
    ...tableOf(designs, [['Design', ({ name }) => name], ...columns]),
  ]
}
