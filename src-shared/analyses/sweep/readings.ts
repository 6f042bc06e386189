import { isTargetStrength, onlyRadiates } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { ABSOLUTE_LEVEL, probeLevelsOf, type ProbeLevel } from '@shared/io/export/probe-levels'
import { measuresOf, type Measures } from '@shared/results/measures'
import type { CrossSection } from '@shared/results/result'
import { probeName } from '@shared/text/scene-names'
import type { SolvedPoint } from './sweep'

/** What is plotted of each point. */
export interface Reading {
  id: string
  label: string
  unit: string
  /** Set for metres to this power, which are shown in the display unit; the others are levels. */
  power?: 1 | 2
  /** Null for a probe inside an obstacle or on the source, and for the backscatter of a source at the obstacles' centre. */
  of(point: SolvedPoint): number | null
}

function farLevel(id: 'backscatter' | 'forward', label: string, { level, levelUnit }: Measures): Reading {
  return { id, label, unit: levelUnit, of: ({ [id]: value }) => value && level(...value) }
}

function crossSection(id: keyof CrossSection, name: string, { sectionUnit, power }: Measures): Reading {
  function of({ crossSection, errorEstimate }: SolvedPoint): number {
    // Where nothing absorbs, what is left is the error of the other two, and a plot would magnify it.
    const noise = id === 'absorption' ? Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(crossSection.extinction) : 0
    return Math.abs(crossSection[id]) <= noise ? 0 : crossSection[id]
  }
  return { id, label: `${name} cross section`, unit: sectionUnit, power, of }
}

function probeReading(index: number, { name, unit, of }: ProbeLevel, isTwin: boolean): Reading {
  return {
    id: `probe ${index} ${unit}`,
    label: `${isTwin ? 'Absolute level' : name} at ${probeName(index)}`,
    unit,
    of: ({ probes, insertionLoss }) =>
      of({ total: probes?.[index] ?? null, insertionLoss: insertionLoss?.[index] ?? null }),
  }
}

export function readingsOf(scene: Scene): Reading[] {
  const measures = measuresOf(scene)
  const levels = probeLevelsOf(scene)
  const atProbes = (scene.probes ?? []).flatMap((_, index) =>
    levels.map((level) => probeReading(index, level, level === ABSOLUTE_LEVEL && levels.length > 1)),
  )
  if (onlyRadiates(scene.source)) {
    return [
      { ...crossSection('scattering', 'Scattering', measures), label: `Radiated ${measures.integral}` },
      ...atProbes,
    ]
  }
  return [
    farLevel('backscatter', isTargetStrength(scene) ? 'Target strength' : 'Backscatter', measures),
    farLevel('forward', 'Forward scatter', measures),
    crossSection('scattering', 'Scattering', measures),
    crossSection('absorption', 'Absorption', measures),
    crossSection('extinction', 'Extinction', measures),
    ...atProbes,
  ]
}
