import { areaOf, perimeterOf } from '@shared/geometry/outline'
import type { Problem } from '@shared/model/problem'
import { cellForPhaseError, HIGHEST_DEGREE, LONGEST_CELL, SHRINK } from '@workers/discretisation/cell-sizes'
import type { Cost } from '@workers/discretisation/cost'
import type { Medium } from '@workers/methods/regions/operator/media'
import type { Physics } from '@workers/methods/regions/system'
import { layersOf, partOf, type Layer } from '@shared/model/painting/layers'
import { azimuthCount } from '@workers/waves/azimuthal'
import { areaOfBox, paddedBox, tightBox, type TightBox } from './box'
import { gradedRange, isOpaque, wavenumberIn } from './wavenumbers'

/** What a part that waves enter asks of the grid. */
interface Filling {
  layer: Layer
  medium: Medium
  /** Its greatest wavenumber, in the frame. */
  wavenumber: number
  /** Roughly the share of a wave that it scatters, where the whole wave must be carried through it. */
  contrast: number
}

/** Cells that the corners of an outline's piece cost, and the depth of the matched layer in nodes for each digit. */
const CELLS_PER_PIECE = 8
const LAYER_NODES_PER_DIGIT = 3
/** Measured on the plate, the rods and the sphere of bench/. */
const BYTES_PER_NODE = 1300
const SECONDS_PER_NODE = 6e-6

/** The box and the cells for a problem, found from its outlines alone, before any grid is made. */
export class BoxSizes {
  readonly tight: TightBox
  /** The surrounding fluid's, in the frame. */
  readonly wavenumber: number
  readonly tolerance: number
  readonly degree: number
  private readonly fillings: Map<string, Filling>

  constructor(
    readonly physics: Physics,
    { tolerance, settings }: Pick<Problem, 'tolerance' | 'settings'>,
  ) {
    const layers = layersOf(physics)
    this.tight = tightBox(physics, layers)
    const k = (this.wavenumber = physics.wavenumber * this.tight.frame.length)
    const fillings = layers.flatMap((layer): Filling[] => {
      const { matter, isCut } = partOf(physics, layer)
      if (isCut || matter.type === 'wall') return []
      const range = gradedRange(physics, layer, layer.outline)
      const wavenumber = wavenumberIn(matter, k) * (range?.slowing ?? 1)
      const contrast = range ? 3 * (range.departure + Math.abs(wavenumberIn(matter, 1) - 1)) : 1
      return [{ layer, medium: matter, wavenumber, contrast }]
    })
    this.fillings = new Map(fillings.map((filling) => [`${filling.layer.obstacle} ${filling.layer.part}`, filling]))
    const contrast = fillings.length < layers.length ? 1 : Math.max(0, ...fillings.map(({ contrast }) => contrast))
    this.tolerance = Math.max(1e-11, tolerance * Math.min(1, contrast || 1))
    this.degree = settings.order ?? this.cheapestDegree()
  }

  wavenumberOf(filler: Pick<Layer, 'obstacle' | 'part'> | null): number {
    return (filler && this.fillings.get(`${filler.obstacle} ${filler.part}`)?.wavenumber) ?? this.wavenumber
  }

  /** The longest cell that carries a wave. It must keep its phase over the whole box. */
  cellFor(wavenumber: number, fineness: number, degree = this.degree): number {
    return SHRINK ** fineness * Math.min(LONGEST_CELL, cellForPhaseError(wavenumber, degree, this.tolerance))
  }

  /** Room for one row of cells between the bodies and the box. A guide's modes need no more than its width. */
  gap(degree = this.degree): number {
    const { guide } = this.physics.enclosure
    const width = guide ? guide.width / this.tight.frame.length : Infinity
    return Math.min(0.8 * this.cellFor(this.wavenumber, 0, degree), 0.45, 0.6 * width)
  }

  /** The azimuthal orders to solve for; a plane scene has one system, and no order. */
  azimuths(accuracy: number): (number | undefined)[] {
    const { symmetry, excitation, wavenumber } = this.physics
    if (symmetry === 'plane') return [undefined]
    const { frame, bounds } = this.tight
    const guided = Math.max(this.wavenumber, ...[...this.fillings.values()].map((filling) => filling.wavenumber))
    return [
      ...Array(azimuthCount(excitation, wavenumber, bounds.top * frame.length, accuracy, guided / frame.length)).keys(),
    ]
  }

  /** What the first two passes will roughly take. Only two orders are in memory at a time. */
  cost(): Cost {
    const orders = this.azimuths(this.tolerance / 100).length
    const nodes = [this.degree, this.degree + 2].map((degree) => this.weightedNodes(this.degree, degree))
    const growth = Math.max(1, Math.log10(nodes[1]) - 4)
    return {
      bytes: BYTES_PER_NODE * (orders > 1 ? 2 * nodes[1] : nodes[0] + nodes[1]),
      seconds: orders * SECONDS_PER_NODE * growth * (nodes[0] + nodes[1]),
    }
  }

  /** Nodes of the given degree on the cells planned for another, each weighed by its cost against a real scalar's. */
  private weightedNodes(planned: number, degree: number): number {
    const { physics, tight } = this
    const share = physics.symmetry === 'plane' ? 1 : 0.5
    const box = paddedBox(physics, tight.bounds, this.gap(planned))
    const cell = this.cellFor(this.wavenumber, 0, planned)
    const areaIn = ({ outline }: Layer): number =>
      Math.min(areaOfBox(box), (share * areaOf(outline)) / tight.frame.length ** 2)
    const filled = tight.layers.filter((layer) => layer.part === 0 && !partOf(physics, layer).isCut)
    const open = Math.max(0.2 * areaOfBox(box), areaOfBox(box) - filled.reduce((sum, layer) => sum + areaIn(layer), 0))
    const inside = [...this.fillings.values()].reduce((sum, { layer, medium, wavenumber }) => {
      const own = this.cellFor(wavenumber, 0, planned)
      const skin = (6 * share * perimeterOf(layer.outline)) / tight.frame.length / own
      const cells = Math.min((1.25 * areaIn(layer)) / own ** 2, isOpaque(medium) ? skin : Infinity)
      return sum + (medium.type === 'solid' ? 5 : 1.5) * cells
    }, 0)
    const detail = tight.layers.reduce(
      (sum, { outline }) =>
        sum + share * (CELLS_PER_PIECE * Math.min(8, outline.pieces.length) + 3 * outline.pieces.length + 12),
      0,
    )
    const around = (2 * (box.right - box.left + share * (box.top - box.bottom))) / cell
    const layer = 2 * LAYER_NODES_PER_DIGIT * (2 - Math.log10(this.tolerance)) * around * degree
    return ((1.25 * open) / cell ** 2 + inside + detail) * degree ** 2 + layer
  }

  /** At least a degree for each digit, and more where larger cells save more than the degree costs. */
  private cheapestDegree(): number {
    const pieces = this.tight.layers.reduce((sum, { outline }) => sum + outline.pieces.length, 0)
    const least = Math.max(3, Math.round(-Math.log10(this.tolerance)) + (pieces > 60 ? 0 : 1))
    const costs = Array.from({ length: HIGHEST_DEGREE - 3 - least }, (_, i) => {
      const degree = least + i
      return this.weightedNodes(degree, degree + 1) * (1 + ((degree + 1) / 16) ** 3)
    })
    return least + costs.indexOf(Math.min(...costs))
  }
}
