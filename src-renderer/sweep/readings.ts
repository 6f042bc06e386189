import { measuresOf, type Measures } from '@shared/formats/measures'
import type { CrossSection } from '@shared/result'
import { isRevolved } from '@shared/scene/quantities'
import type { Scene } from '@shared/scene/schema'
import type { SolvedPoint } from '@shared/sweep/sweep'
import { probeName } from '@renderer/scene/items'

/** What is plotted of each point. */
export interface Reading {
  id: string
  label: string
  unit: string
  /** Set for metres to this power, which are shown in the display unit; the others are levels. */
  power?: 1 | 2
  /** Null for a probe inside an obstacle or on the source. */
  of(point: SolvedPoint): number | null
}

function farLevel(id: 'backscatter' | 'forward', label: string, { level, levelUnit }: Measures): Reading {
  return { id, label, unit: levelUnit, of: (point) => level(...point[id]) }
}

function crossSection(id: keyof CrossSection, name: string, { sectionUnit, power }: Measures): Reading {
  function of({ crossSection, errorEstimate }: SolvedPoint): number {
    // Where nothing absorbs, what is left is the error of the other two, and a plot would magnify it.
    const noise = id === 'absorption' ? Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(crossSection.extinction) : 0
    return Math.abs(crossSection[id]) <= noise ? 0 : crossSection[id]
  }
  return { id, label: `${name} cross section`, unit: sectionUnit, power, of }
}

function probeLevel(index: number): Reading {
  function of({ probes }: SolvedPoint): number | null {
    const total = probes?.[index]
    return total ? 20 * Math.log10(Math.hypot(...total)) : null
  }
  return { id: `probe ${index}`, label: `Total level at ${probeName(index)}`, unit: 'dB', of }
}

export function readingsOf(scene: Scene): Reading[] {
  const [{ probes = [] }, measures] = [scene, measuresOf(scene)]
  const isTarget = isRevolved(scene) && scene.source.type === 'plane'
  return [
    farLevel('backscatter', isTarget ? 'Target strength' : 'Backscatter', measures),
    farLevel('forward', 'Forward scatter', measures),
    crossSection('scattering', 'Scattering', measures),
    crossSection('absorption', 'Absorption', measures),
    crossSection('extinction', 'Extinction', measures),
    ...probes.map((_, index) => probeLevel(index)),
  ]
}
