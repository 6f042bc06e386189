import { obstacleName, probeName } from '@shared/text/scene-names'
import type { Scene } from '@shared/document/schema'
import { formatFixed, formatNumber } from '@shared/units/format'
import { earnedDigits } from './levels'
import type { Order, Radiation, Transfer, WaveLoad } from './quantities'
import type { SolveResult } from './result'
import { subjectOf, transmits } from './subject'

/** What a result, a point of a sweep and a pin have in common. */
export interface Performance {
  transfer?: Transfer
  radiation?: Radiation
  loads?: WaveLoad[]
  insertionLoss?: (number | null)[]
  errorEstimate?: number | null
}

/** A loss is left out where the field is lost in its error. */
export function performanceOf({ transfer, radiation, loads, probes, errorEstimate }: SolveResult): Performance {
  const insertionLoss = probes.map((probe) =>
    probe.total && Math.hypot(...probe.total) >= 2 * (probe.errorEstimate ?? 0) ? probe.insertionLoss : null,
  )
  return { transfer, radiation, loads, insertionLoss, errorEstimate }
}

/** One number by which a duct, a grating, a radiator or a structure in water waves is judged. */
export interface Readout {
  /** Saved with a sweep's plot, so it may not change. */
  id: string
  label: string
  /** For a narrow column. */
  brief: string
  /** Empty for a share of the arriving power. */
  unit: '' | 'dB' | '°' | 'ρc' | 'm' | 'kN'
  of(performance: Performance): number | null
  /** To the digits that the solve has earned, without the unit. */
  text(performance: Performance): string
}

type Writer = (value: number, performance: Performance) => string

function readout(
  names: Omit<Readout, 'of' | 'text'>,
  value: (from: Performance) => number | null | undefined,
  write: Writer,
): Readout {
  const of = (performance: Performance): number | null => value(performance) ?? null
  function text(performance: Performance): string {
    const found = of(performance)
    return found === null ? '–' : write(found, performance)
  }
  return { ...names, of, text }
}

const digitsOf = ({ errorEstimate = null }: Performance): number => Math.min(4, earnedDigits(errorEstimate))
const decimals: Writer = (value, performance) => formatFixed(value, Math.max(2, digitsOf(performance) - 1))
const significant: Writer = (value, performance) => formatNumber(value, digitsOf(performance))
const oneDecimal: Writer = (value) => formatFixed(value, 1)

/** The estimate bounds the error of the amplitudes, so a great loss has fewer digits, or is only bounded. */
const lossText: Writer = (loss, { errorEstimate }) => {
  const amplitude = 10 ** (-loss / 20)
  const error = errorEstimate ?? 0
  if (amplitude < 2 * error) return `> ${Math.floor(-20 * Math.log10(amplitude + error))}`
  const uncertainty = 20 * Math.log10(1 + error / amplitude)
  return formatFixed(loss, uncertainty > 0.3 ? 0 : uncertainty > 0.03 ? 1 : 2)
}

export const TRANSMISSION_LOSS = readout(
  { id: 'transmission-loss', label: 'Transmission loss', brief: 'Loss', unit: 'dB' },
  ({ transfer }) => transfer?.transmissionLoss,
  lossText,
)

const share = (id: 'reflectance' | 'transmittance' | 'absorptance', label: string, brief: string): Readout =>
  readout({ id, label, brief, unit: '' }, ({ transfer }) => transfer?.[id], decimals)

export const REFLECTANCE = share('reflectance', 'Reflected share', 'Reflected')
export const TRANSMITTANCE = share('transmittance', 'Transmitted share', 'Transmitted')
export const ABSORPTANCE = share('absorptance', 'Absorption coefficient', 'Absorbed')

export const transferReadouts = (isOpen: boolean): Readout[] =>
  isOpen ? [TRANSMISSION_LOSS, REFLECTANCE, TRANSMITTANCE, ABSORPTANCE] : [ABSORPTANCE, REFLECTANCE]

/** A grating's waves are orders, and have a direction. A duct's are modes. */
export const orderName = ({ order, side, direction }: Order): string =>
  `${side === 'reflected' ? 'Reflected' : 'Transmitted'} ${direction === undefined ? 'mode' : 'order'} ${order}`

/** An order that does not propagate carries no power. */
export function orderReadout(wanted: Order): Readout {
  const label = orderName(wanted)
  const isWanted = ({ order, side }: Order): boolean => order === wanted.order && side === wanted.side
  return readout(
    { id: `${wanted.side} ${wanted.order}`, label, brief: label, unit: '' },
    ({ transfer }) => transfer && (transfer.orders.find(isWanted)?.share ?? 0),
    decimals,
  )
}

/** One for each order that propagates in any of them, the lowest first. */
export function orderReadouts(performances: readonly Performance[]): Readout[] {
  const orders = new Map<string, Order>()
  for (const { transfer } of performances) {
    for (const order of transfer?.orders ?? []) orders.set(`${order.side} ${order.order}`, order)
  }
  return [...orders.values()]
    .sort((a, b) => Math.abs(a.order) - Math.abs(b.order) || a.order - b.order || a.side.localeCompare(b.side))
    .map(orderReadout)
}

export const DIRECTIVITY_INDEX = readout(
  { id: 'directivity-index', label: 'Directivity index', brief: 'DI', unit: 'dB' },
  ({ radiation }) => radiation?.directivityIndex,
  (value, performance) => formatFixed(value, digitsOf(performance) > 2 ? 2 : 1),
)
export const BEAMWIDTH = readout(
  { id: 'beamwidth', label: 'Beamwidth at −6 dB', brief: 'Beam', unit: '°' },
  ({ radiation }) => radiation?.beamwidth,
  oneDecimal,
)
export const RESISTANCE = readout(
  { id: 'resistance', label: 'Radiation resistance', brief: 'Re Z', unit: 'ρc' },
  ({ radiation }) => radiation?.impedance[0],
  significant,
)
export const REACTANCE = readout(
  { id: 'reactance', label: 'Radiation reactance', brief: 'Im Z', unit: 'ρc' },
  ({ radiation }) => radiation?.impedance[1],
  significant,
)
export const RADIATION_READOUTS = [DIRECTIVITY_INDEX, BEAMWIDTH, RESISTANCE, REACTANCE]

/** The greatest size of Re(f exp(−iωt)) over a cycle, which is the major semi-axis of the ellipse that it traces. */
export function peakForce({ force: [[a, b], [c, d]] }: WaveLoad): number {
  const swing = Math.hypot(a * a - b * b + c * c - d * d, 2 * (a * b + c * d))
  return Math.sqrt((a * a + b * b + c * c + d * d + swing) / 2)
}

const inKilonewtons = (load: WaveLoad): number => peakForce(load) / 1000

/** The run-up and the force of one obstacle. */
export function loadReadouts(index: number, name: string): Readout[] {
  return [
    readout(
      { id: `run-up ${index}`, label: `Run-up on ${name}`, brief: 'Run-up', unit: 'm' },
      ({ loads }) => loads?.[index]?.runUp,
      significant,
    ),
    readout(
      { id: `force ${index}`, label: `Force on ${name}`, brief: 'Force', unit: 'kN' },
      ({ loads }) => loads?.[index] && inKilonewtons(loads[index]),
      significant,
    ),
  ]
}

const greatest =
  (of: (load: WaveLoad) => number) =>
  ({ loads = [] }: Performance) =>
    loads.length > 0 ? Math.max(...loads.map(of)) : null

export const GREATEST_LOADS = [
  readout(
    { id: 'run-up', label: 'Greatest run-up', brief: 'Run-up', unit: 'm' },
    greatest(({ runUp }) => runUp),
    significant,
  ),
  readout({ id: 'force', label: 'Greatest force', brief: 'Force', unit: 'kN' }, greatest(inKilonewtons), significant),
]

export const obstacleLoadReadouts = ({ obstacles }: Scene): Readout[] =>
  obstacles.flatMap((obstacle, i) => loadReadouts(i, obstacleName(obstacle, i)))

const lossAtProbe = (index: number): Readout =>
  readout(
    {
      id: `insertion-loss ${index}`,
      label: `Insertion loss at ${probeName(index)}`,
      brief: probeName(index),
      unit: 'dB',
    },
    ({ insertionLoss }) => insertionLoss?.[index],
    oneDecimal,
  )

/** The few by which designs are compared. None for a scatterer, which is compared by its far field. */
export function headlineReadouts(scene: Scene): Readout[] {
  switch (subjectOf(scene)) {
    case 'guide':
      return transmits(scene) ? [TRANSMISSION_LOSS, REFLECTANCE, ABSORPTANCE] : transferReadouts(false)
    case 'radiator':
      return [DIRECTIVITY_INDEX, BEAMWIDTH, RESISTANCE]
    case 'water':
      return GREATEST_LOADS
    case 'barrier':
      return (scene.probes ?? []).slice(0, 3).map((_, i) => lossAtProbe(i))
    case 'scatterer':
      return []
  }
}

/** Those that some of them have, for where the scene is not known. */
export function readoutsIn(performances: readonly Performance[]): Readout[] {
  const has = (key: keyof Performance): boolean => performances.some((performance) => performance[key])
  const isOpen = performances.some(({ transfer }) => transfer?.orders.some(({ side }) => side === 'transmitted'))
  return [
    ...(has('transfer') ? transferReadouts(isOpen) : []),
    ...(has('radiation') ? RADIATION_READOUTS : []),
    ...(has('loads') ? GREATEST_LOADS : []),
  ]
}

/** As "Transmission loss (dB)". */
export const titleOf = ({ label, unit }: { label: string; unit: string }): string =>
  unit ? `${label} (${unit})` : label

/** As "12.3 dB". */
export function readoutText({ text, unit }: Readout, performance: Performance): string {
  const value = text(performance)
  return value === '–' || unit === '' ? value : unit === '°' ? `${value}°` : `${value} ${unit}`
}

export const REACTANCE_NOTE = 'The time factor is exp(−iωt), so the reactance of a mass is negative.'
export const LOADS_NOTE =
  'Run-up and force are for an arriving wave of amplitude 1 m, and in proportion to it. The force is the horizontal peak over a cycle, from bed to surface, in sea water of 1025 kg/m³.'
