import { wavelengthOf } from '@shared/document/quantities'
import type { Pair, Scene } from '@shared/document/schema'
import { toneOf } from '@shared/figures/captions'
import { angleOf, degrees, fromPair, norm } from '@shared/geometry/vec'
import { obstacleName } from '@shared/text/scene-names'
import { formatFixed, formatLength } from '@shared/units/format'
import { roundTo } from '@shared/units/rounding'
import { earnedDigits } from './levels'
import type { Transfer, WaveLoad } from './quantities'
import {
  loadReadouts,
  LOADS_NOTE,
  orderName,
  orderReadout,
  RADIATION_READOUTS,
  REACTANCE_NOTE,
  readoutText,
  transferReadouts,
  type Readout,
} from './readouts'
import type { SolveResult } from './result'
import { transmits } from './subject'

/** Without headings, each row is a name and its value. */
export interface PerformanceTable {
  title: string
  headings?: string[]
  rows: string[][]
  note?: string
}

function ordersTable({ orders }: Transfer, result: SolveResult): PerformanceTable {
  const haveDirections = orders.some(({ direction }) => direction !== undefined)
  return {
    title: haveDirections ? 'Orders' : 'Modes',
    headings: ['Wave', ...(haveDirections ? ['Toward'] : []), 'Amplitude', 'Phase', 'Share'],
    rows: orders.map((order) => [
      orderName(order),
      ...(haveDirections ? [`${formatFixed(order.direction ?? NaN, 1)}°`] : []),
      formatFixed(norm(fromPair(order.amplitude)), earnedDigits(result.errorEstimate)),
      `${formatFixed(degrees(angleOf(fromPair(order.amplitude))), 1)}°`,
      orderReadout(order).text(result),
    ]),
    note: 'Shares are of the arriving power, and phases are taken at the origin.',
  }
}

/** To about a thousandth of a wavelength, since a maximum is flat. */
export function runUpPlace(scene: Scene, place: Pair): string {
  const step = 10 ** Math.floor(Math.log10(wavelengthOf(scene) / 1000))
  return place.map((metres) => formatLength(roundTo(metres, step), 6)).join(', ')
}

function loadsTable(scene: Scene, loads: WaveLoad[], result: SolveResult): PerformanceTable {
  const { obstacles } = scene
  return {
    title: `Run-up and force at ${toneOf(scene.wave)}`,
    headings: ['Body', 'Run-up (m)', 'Force (kN)', 'Run-up is at'],
    rows: loads.map(({ place }, i) => [
      obstacleName(obstacles[i], i),
      ...loadReadouts(i, '').map(({ text }) => text(result)),
      runUpPlace(scene, place),
    ]),
    note: LOADS_NOTE,
  }
}

/** A result's transfer, radiation and loads, for the command's summary and the report alike. */
export function performanceTables(scene: Scene, result: SolveResult): PerformanceTable[] {
  const { transfer, radiation, loads } = result
  const facts = (readouts: Readout[]): string[][] =>
    readouts.map((readout) => [readout.label, readoutText(readout, result)])
  const axis = `The axis is along ${radiation?.axis === 0 ? '+x' : '+y'}.`
  return [
    ...(transfer
      ? [
          { title: `Transfer at ${toneOf(scene.wave)}`, rows: facts(transferReadouts(transmits(scene))) },
          ordersTable(transfer, result),
        ]
      : []),
    ...(radiation
      ? [
          {
            title: `Radiation at ${toneOf(scene.wave)}`,
            rows: facts(RADIATION_READOUTS),
            note: `${axis} ${REACTANCE_NOTE}`,
          },
        ]
      : []),
    ...(loads ? [loadsTable(scene, loads, result)] : []),
  ]
}
