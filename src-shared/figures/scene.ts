import { bandText } from '@shared/analyses/bands/band-map'
import type { Band } from '@shared/analyses/bands/bands'
import { onlyRadiates } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { boundsOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { sceneBounds } from '@shared/geometry/traced-outlines'
import { fromPair, vec } from '@shared/geometry/vec'
import { fieldRegion } from '@shared/io/export/field-region'
import { surfacesOf } from '@shared/model/checks/surfaces'
import { distinctGrids } from '@shared/results/grids'
import type { GridReport } from '@shared/results/result'
import type { SolvedScene } from '@shared/results/solved-scene'
import { GENERATOR_NAMES } from '@shared/text/method-names'
import { componentName } from '@shared/text/scene-names'
import { capitalised } from '@shared/text/wording'
import { formatCount } from '@shared/units/format'
import { caption, cautionsOn, toneOf, wavelengthText } from './captions'
import type { GridMeasure } from './field/grid-quality'
import { FIELD_PALETTES, type FieldPalette } from './field/palettes'
import { FIELD_QUANTITIES, type FieldQuantityId } from './field/quantities'
import type { Figure } from './figure'
import type { FieldPlan } from './plan'

/** Of the scene's diagonal: room for the incident wave's arrow. */
const MARGIN = 0.14

/** Each of these figures shows the whole scene, unless `bounds` are given. */
export function geometryFigure(scene: Scene, bounds?: Bounds): Figure {
  const box = sceneBounds(scene)
  const whole = boundsOf([vec(box.left, box.bottom), vec(box.right, box.top)], MARGIN * diagonalOf(box))
  return {
    id: 'geometry',
    label: 'Geometry',
    caption: caption('Geometry', toneOf(scene.wave), wavelengthText(scene)),
    plot: { kind: 'geometry', scene, bounds: bounds ?? whole },
  }
}

export interface FieldOptions extends Pick<FieldPlan, 'part' | 'range' | 'sample'> {
  quantity: FieldQuantityId
  palette: FieldPalette
  bounds?: Bounds
  /** Set if the samples are a band's sums. */
  band?: Band
}

/** What the field is, where that is not the pressure of a fluid. */
function fieldNotes(scene: Scene): string[] {
  const hasSolid = surfacesOf(scene).some(({ surface }) => surface.type === 'elastic')
  return [componentName(scene.wave), hasSolid ? 'in solids, minus the mean normal stress' : ''].filter(Boolean)
}

export function fieldFigure({ scene, result }: SolvedScene, options: FieldOptions): Figure {
  const { part, range, sample, bounds = fieldRegion(scene) } = options
  const quantity = FIELD_QUANTITIES[options.quantity]
  const colours = FIELD_PALETTES[options.palette].from(quantity.colours.light)
  const name = quantity.relative
    ? quantity.label
    : `${onlyRadiates(scene.source) ? 'Radiated' : capitalised(part)} field`
  const conditions = options.band
    ? [bandText(options.band)]
    : [toneOf(scene.wave), wavelengthText(scene), ...cautionsOn(result)]
  return {
    id: 'field',
    label: 'Field',
    caption: caption(name, ...fieldNotes(scene), ...conditions),
    plot: { kind: 'field', bounds, scene, part, quantity, colours, range, sample },
  }
}

function aroundGrids(grids: GridReport[]): Bounds {
  const corners = grids.flatMap(
    ({ centre: [x, y], radius, box }) =>
      box?.map(fromPair) ?? [vec(x - radius, y - radius), vec(x + radius, y + radius)],
  )
  return boundsOf(corners, 0.025 * diagonalOf(boundsOf(corners)))
}

/** The method must have used grids. */
export function gridFigure(
  { scene, result, grids }: SolvedScene,
  measure?: GridMeasure,
  bounds = aroundGrids(result.grids),
): Figure {
  const total = (count: 'nodes' | 'patches'): string =>
    formatCount(distinctGrids(result).reduce((sum, { grid }) => sum + grid[count], 0))
  const { central, degree } = result.grids[0]
  const layout = central
    ? [`${GENERATOR_NAMES[central.grid].label} grid`, `order ${degree}`]
    : ['Grid', `${total('patches')} patches`]
  return {
    id: 'grid',
    label: 'Grid',
    caption: caption(...layout, `${total('nodes')} nodes`, wavelengthText(scene)),
    plot: { kind: 'grid', bounds, scene, grids, isCentral: Boolean(central), measure },
  }
}
