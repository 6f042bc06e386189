import type { Scene } from '@shared/document/schema'
import { obstacleName, partName } from '@shared/text/scene-names'
import { formatFixed, formatNumber, formatSection } from '@shared/units/format'
import { earnedDigits } from './levels'
import { measuresOf } from './measures'
import type { SolveResult } from './result'

export interface AbsorbedRow {
  name: string
  /** A cross section, or in a duct or a grating a share of the arriving power. */
  amount: string
  /** Of all that is absorbed. */
  share: string
}

/** The parts that absorb more than the solve's error, the greatest first. */
export function absorbedRows(scene: Scene, result: SolveResult): AbsorbedRow[] {
  const { absorbed = [], crossSection, errorEstimate, transfer } = result
  const total = absorbed.reduce((sum, { absorption }) => sum + absorption, 0)
  const scale = Math.max(total, Math.abs(crossSection.extinction))
  const digits = Math.min(4, earnedDigits(errorEstimate))
  return absorbed
    .filter(({ absorption }) => absorption > Math.max(errorEstimate ?? 0, 1e-12) * scale)
    .sort((a, b) => b.absorption - a.absorption)
    .map(({ obstacle, part, absorption }) => {
      const body = scene.obstacles[obstacle]
      const whole = obstacleName(body, obstacle)
      const own = part === undefined ? undefined : body.parts?.[part]
      return {
        name: own ? `${whole}: ${partName(own, part ?? 0)}` : whole,
        amount: transfer
          ? formatNumber((transfer.absorptance * absorption) / crossSection.absorption, digits)
          : formatSection(absorption, measuresOf(scene).power, digits),
        share: `${formatFixed((100 * absorption) / total, 1)} %`,
      }
    })
}

export const absorbedHeading = ({ transfer }: SolveResult): string =>
  transfer ? 'Of the arriving power' : 'Cross section'
