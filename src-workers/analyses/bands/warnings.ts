import type { BandResult, Bands, BandsResult } from '@shared/analyses/bands/bands'
import { referenceBox, UPWARD } from '@shared/analyses/bands/diffuser'
import { energyIn } from '@shared/analyses/bands/spectra'
import type { Scene } from '@shared/document/schema'
import { listed } from '@shared/text/wording'

/** A diffuser that is turned by less than this, in degrees, is not remarked on. */
const NOTED_TURN = 0.5

function subject(bands: BandResult[], singular: string, plural: string): string {
  const names = listed(
    bands.map(({ nominal }) => String(nominal)),
    'and',
  )
  return `The ${names} Hz ${bands.length === 1 ? `band ${singular}` : `bands ${plural}`}`
}

/** What went wrong in the bands, with those of one cause named together. */
export function bandWarnings(
  { bands, receivers }: Pick<BandsResult, 'bands' | 'receivers'>,
  { spectrum }: Bands,
): string[] {
  const shortfalls = new Set(bands.flatMap(({ shortfall }) => shortfall ?? []))
  const solved = bands.find(({ failure }) => !failure)
  const outside = spectrum ? bands.filter((band) => band.failure || energyIn(spectrum, band) === 0) : []
  return [
    ...bands.flatMap((band) => (band.failure ? `${subject([band], 'has', 'have')} no values: ${band.failure}` : [])),
    ...[...shortfalls].map((cause) => {
      const unsettled = bands.filter(({ shortfall }) => shortfall === cause)
      return `${subject(unsettled, 'has', 'have')} not settled: ${cause}.`
    }),
    ...(outside.length > 0 ? [`${subject(outside, 'is', 'are')} left out of the overall loss.`] : []),
    ...receivers.flatMap((position, i) =>
      solved?.probes[i].insertionLoss === null
        ? `Receiver ${i + 1} at (${position.join(', ')}) lies inside an obstacle or on the source, or has no field without the obstacles, and has no insertion loss.`
        : [],
    ),
  ]
}

/** For diffusion over the upper half plane, of obstacles that do not face it. */
export function facingWarnings(scene: Scene): string[] {
  const { facing } = referenceBox(scene)
  if (Math.abs(facing - UPWARD) < NOTED_TURN) return []
  const seeming = `the obstacles seem to face ${Number(facing.toFixed(1))}°`
  return [
    `Diffusion is taken from 0° to 180°, but ${seeming}. Ask for a diffuser's coefficients to turn the directions with them.`,
  ]
}
