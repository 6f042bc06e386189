import { scatteringWidthDb, type CrossSection } from '../../src-shared/result'
import type { Scene } from '../../src-shared/scene/schema'
import type { SolvedPoint } from '../../src-shared/sweep/sweep'
import { probeName } from '../scene/items'

/** What is plotted of each point. */
export interface Reading {
  id: string
  label: string
  /** Metres are shown in the display unit; the others are levels. */
  unit: 'dB re 1 m' | 'dB' | 'm'
  /** Null for a probe inside an obstacle or on the source. */
  of(point: SolvedPoint): number | null
}

function width(id: 'backscatter' | 'forward', label: string): Reading {
  return { id, label, unit: 'dB re 1 m', of: (point) => scatteringWidthDb(...point[id]) }
}

function crossSection(id: keyof CrossSection, name: string): Reading {
  function of({ crossSection, errorEstimate }: SolvedPoint): number {
    // Where nothing absorbs, what is left is the error of the other two, and a plot would magnify it.
    const noise = id === 'absorption' ? Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(crossSection.extinction) : 0
    return Math.abs(crossSection[id]) <= noise ? 0 : crossSection[id]
  }
  return { id, label: `${name} cross section`, unit: 'm', of }
}

function probeLevel(index: number): Reading {
  function of({ probes }: SolvedPoint): number | null {
    const total = probes?.[index]
    return total ? 20 * Math.log10(Math.hypot(...total)) : null
  }
  return { id: `probe ${index}`, label: `Total level at ${probeName(index)}`, unit: 'dB', of }
}

export function readingsOf({ probes = [] }: Scene): Reading[] {
  return [
    width('backscatter', 'Backscatter'),
    width('forward', 'Forward scatter'),
    crossSection('scattering', 'Scattering'),
    crossSection('absorption', 'Absorption'),
    crossSection('extinction', 'Extinction'),
    ...probes.map((_, index) => probeLevel(index)),
  ]
}
