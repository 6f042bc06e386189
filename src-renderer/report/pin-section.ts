import { measuresOf, type Measures } from '@shared/formats/measures'
import type { Pin } from '@shared/scene/schema'
import { toneOf } from '@renderer/export/figures/captions'
import { earnedDigits, levelText } from '@renderer/solver/readings'
import { formatSection } from '@renderer/units/format'
import { errorText } from './number-text'
import { tableOf, type Block } from './report'
import { sourceText } from './scene-section'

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
