import type { Pin } from '@shared/document/document'
import { farFieldOfPin } from '@shared/document/pins'
import { hasPointSources, onlyRadiates } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { caption } from '@shared/figures/captions'
import type { Figure } from '@shared/figures/figure'
import type { MeasuredPoints } from '@shared/figures/strokes'
import { measuresOf, type Measures } from '@shared/results/measures'
import type { SolvedScene } from '@shared/results/solved-scene'
import { isGuided, isOverGround, sectorOf, WHOLE_TURN } from '@shared/results/subject'
import { METHOD_LABELS } from '@shared/text/method-names'
import { axisOfPlot, farFieldChart, type FarFieldPlot } from './chart'
import { accuracyText, nameWithConditions, sharedConditions, shareSource, type CurveOrigin } from './conditions'
import type { Pattern } from './curves'
import { tuned, type FarFieldView } from './view'
import { ownName } from '@shared/document/variants'

type Solved = Pick<SolvedScene, 'scene' | 'result'>

/** A variant's result. `index` is its place among the document's variants. */
export interface SolvedVariant extends Solved {
  name: string
  index: number
}

/** What a far field is compared with. */
export interface Comparisons {
  pins?: readonly Pin[]
  /** The index of the pin that is of the result's own scene. */
  present?: number
  variants?: readonly SolvedVariant[]
  measured?: MeasuredPoints[]
  /** The result's name in the legend. */
  name?: string
}

/** Pins of the other geometry are left out: their F has other units. Those of a duct or a row have no F. */
const isPlotted = ({ hidden, scene }: Pin, measures: Measures): boolean =>
  !hidden && !isGuided(scene) && measuresOf(scene) === measures

/** The pins and the variants that are drawn beside the result. */
function othersOf({ pins = [], present, variants = [] }: Comparisons, measures: Measures): CurveOrigin[] {
  return [
    ...variants.map(({ scene, result: { errorEstimate, converged } }) => ({ scene, errorEstimate, converged })),
    ...pins.filter((pin, index) => index !== present && isPlotted(pin, measures)),
  ]
}

/** Where the incident wave's arrow points, if it is true of every curve. */
function commonIncidence({ scene, result }: Solved, others: CurveOrigin[]): number | undefined {
  // A point source's direction depends on the obstacles too.
  if (scene.source.type !== 'plane') return others.length === 0 ? result.direction : undefined
  return shareSource([{ scene }, ...others]) ? scene.source.direction : undefined
}

/** A solution with its reference, its variants and the pins that are not hidden. */
export function farFieldPlotOf(
  solution: SolvedScene | null,
  comparisons: Comparisons = {},
  measures: Measures = measuresOf(solution?.scene),
): FarFieldPlot {
  const { pins = [], present = -1, variants = [], measured } = comparisons
  const compared = [
    ...variants.map(({ name, index, scene, result }): Pattern => ({
      name,
      farField: tuned(result.farField, scene),
      role: 'variant',
      index,
    })),
    ...pins.flatMap((pin, index): Pattern[] =>
      isPlotted(pin, measures)
        ? [{ name: pin.name, farField: tuned(farFieldOfPin(pin), pin.scene), role: 'pin', index, line: pin.line }]
        : [],
    ),
  ]
  const shown = [...pins.filter((pin) => isPlotted(pin, measures)), ...variants, ...(solution ? [solution] : [])]
  const enclosed = shown.filter(({ scene }) => onlyRadiates(scene.source)).length
  const radiated = enclosed === 0 ? undefined : enclosed === shown.length ? 'all' : 'some'
  const sectors = new Set(shown.map(({ scene }) => sectorOf(scene)))
  const common = {
    radiated,
    fromPoints: shown.some(({ scene }) => hasPointSources(scene.source)),
    sector: sectors.size === 1 ? [...sectors][0] : WHOLE_TURN,
    measures,
    measured,
  } as const
  if (!solution) return { patterns: compared, ...common }

  const { result, reference } = solution
  const name = comparisons.name ?? (compared.length > 0 ? ownName(solution.scene) : METHOD_LABELS[result.method])
  // A result that has been pinned is drawn once, as its pin.
  const own: Pattern[] =
    pins[present] && !pins[present].hidden
      ? []
      : [{ name, farField: tuned(result.farField, solution.scene), role: 'result' }]
  const checks: Pattern[] = reference
    ? [
        {
          name: METHOD_LABELS[reference.method],
          farField: tuned(reference.farField, solution.scene),
          role: 'reference',
        },
      ]
    : []
  const incidence = commonIncidence(solution, othersOf(comparisons, measures))
  return { patterns: [...own, ...compared, ...checks], incidence, ...common }
}

/** The legend says how the curves' waves differ, and each part of the caption is true of every curve. */
export function farFieldFigure(solution: SolvedScene, comparisons: Comparisons, view: FarFieldView): Figure {
  const { scene, result } = solution
  const { pins = [], variants = [] } = comparisons
  const measures = measuresOf(scene)
  const curves = [
    { scene, errorEstimate: result.errorEstimate, converged: result.converged },
    ...othersOf(comparisons, measures),
  ]
  function sceneOf(pattern: Pattern): Scene {
    if (pattern.role === 'pin') return pins[pattern.index].scene
    return (pattern.role === 'variant' && variants.find(({ index }) => index === pattern.index)?.scene) || scene
  }
  const plot = farFieldPlotOf(solution, comparisons)
  const patterns = plot.patterns.map((pattern) => ({
    ...pattern,
    name: nameWithConditions(pattern.name, sceneOf(pattern), curves),
  }))
  const axis = axisOfPlot(plot, view)
  const isAdded = !plot.radiated && curves.some(({ scene }) => isOverGround(scene))
  return {
    id: 'far-field',
    label: 'Far field',
    caption: caption(
      `${axis.quantity} in ${axis.unit}`,
      ...(isAdded ? ['without the ground’s own reflection'] : []),
      ...sharedConditions(curves),
      accuracyText(curves),
    ),
    plot: farFieldChart({ ...plot, patterns }, view, axis),
  }
}
