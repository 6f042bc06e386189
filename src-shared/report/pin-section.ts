import type { Pin } from '@shared/document/document'
import { toleranceOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { toneOf } from '@shared/figures/captions'
import { layoutIssues } from '@shared/model/layout'
import { earnedDigits, levelText } from '@shared/results/levels'
import { measuresOf, type Measures } from '@shared/results/measures'
import { METHOD_LABELS } from '@shared/text/method-names'
import { formatScientific, formatSection } from '@shared/units/format'
import { errorText } from './number-text'
import { tableOf, text, warning, type Block } from './report'
import { sceneBlocks, sourceText } from './scene-section'

/** A table for each geometry, since their units differ. */
export function pinBlocks(pins: readonly Pin[]): Block[] {
  return [...new Set(pins.map(({ scene }) => measuresOf(scene)))].flatMap((measures) =>
    pinTable(
      pins.filter(({ scene }) => measuresOf(scene) === measures),
      measures,
    ),
  )
}

/** Each pin's scene in full. `drawingOf` gives the figure of one. */
export async function pinnedSceneBlocks(
  pins: readonly Pin[],
  drawingOf: (scene: Scene) => Promise<Block[]>,
): Promise<Block[]> {
  const blocks: Block[] = []
  for (const { name, scene } of pins) {
    blocks.push({ kind: 'subheading', text: name })
    // Only a file that was edited by hand has such a pin.
    const issue = layoutIssues(scene).at(0)
    if (issue) blocks.push(warning(`Its scene cannot be solved: ${issue.message}.`))
    else blocks.push(...(await drawingOf(scene)), ...sceneBlocks(scene), text(solverText(scene)))
  }
  return blocks
}

function solverText(scene: Scene): string {
  const method = scene.solver?.method ?? 'auto'
  const chosen = method === 'auto' ? 'chosen automatically' : METHOD_LABELS[method]
  return `Tolerance: ${formatScientific(toleranceOf(scene))}. Method: ${chosen}.`
}

function pinTable(pins: readonly Pin[], measures: Measures): Block[] {
  return tableOf(pins, [
    ['Pin', ({ name }) => name],
    [
      'Wave',
      ({ scene }) => `${toneOf(scene.wave)}; ${sourceText(scene.source).replace(/^./, (first) => first.toLowerCase())}`,
    ],
    [`Backscatter (${measures.levelUnit})`, (pin) => levelText(pin.monostatic?.backscatter, pin, measures), 'numeric'],
    [`Forward (${measures.levelUnit})`, (pin) => levelText(pin.monostatic?.forward, pin, measures), 'numeric'],
    [
      pins.some(({ scene }) => scene.source.type === 'enclosed') ? measures.integral : 'Scattering cross section',
      (pin) => formatSection(pin.crossSection.scattering, measures.power, earnedDigits(pin.errorEstimate ?? null)),
      'numeric',
    ],
    ['Estimated error', ({ errorEstimate }) => errorText(errorEstimate), 'numeric'],
  ])
}
