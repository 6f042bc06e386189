import { radians, scale, vec } from '@shared/geometry/vec'
import { InputError, inputError } from '@shared/input-error'
import { compose, IDENTITY, rotation, scaling, translation, type Affine } from '@shared/geometry/affine'
import { Budget } from '@shared/io/import/budget'
import { excerpt, Ignored } from '@shared/io/import/phrases'
import { extentOf, mapSegment, type Segment } from '@shared/geometry/segment'
import type { Stroke } from '@shared/io/import/strokes/stroke'
import { counted } from '@shared/text/wording'
import { CURVES } from './curves'
import type { Block, DxfDocument } from './document'
import { hatchBoundaries } from './hatch'
import { checkPlanView, objectCoordinates, slopes } from './plane'
import { hasWidth, isMesh } from './polyline'
import type { DxfRecord } from './records'
import { hasOnlyFitPoints } from './spline'

const FROZEN = 1
const EXTERNAL = 4
/** Drafting's line types for axes and for parts that are not there. */
const CONSTRUCTION = /^(CENTER|CENTRE|PHANTOM)/i

/** Where and how a block's entities are drawn. */
interface Insertion {
  map: Affine
  /** What the block's entities on layer 0 take as theirs. */
  layer: string
  /** The blocks that are being expanded, outermost first. */
  blocks: Block[]
  /** To follow an entity's own place in messages. */
  note: string
}

/** Ways in which a curve is not taken quite as a CAD program shows it. */
const CAVEATS: [(entity: DxfRecord, segments: Segment[]) => boolean, string][] = [
  [hasWidth, 'has a width; its centre line was taken'],
  [
    hasOnlyFitPoints,
    'has only fit points; a cubic spline was laid through them, and CAD programs differ slightly there',
  ],
  [(entity, segments) => slopes(entity, extentOf(segments)), 'slopes in z; its plan view was taken'],
]

const IN_PAPER_SPACE = 'Model space has no curves, so paper space was read. Check the size: a layout may be to scale.'

/** The visible curves of model space, or else of the first layout that has any. */
export function drawModelSpace(document: DxfDocument): { strokes: Stroke[]; warnings: string[] } {
  const budget = new Budget()
  const model = drawSpace(document, document.entities, budget, false)
  if (model.strokes.length > 0) return model
  const otherLayouts = [...document.blocks].filter(([name]) => /^[*$]PAPER_SPACE/.test(name))
  for (const entities of [
    document.entities.filter(isInPaperSpace),
    ...otherLayouts.map(([, block]) => block.entities),
  ]) {
    const { strokes, warnings } = drawSpace(document, entities, budget, true)
    if (strokes.length > 0) return { strokes, warnings: [IN_PAPER_SPACE, ...warnings] }
  }
  return model
}

const isInPaperSpace = (entity: DxfRecord): boolean => entity.number(67, 0) === 1

/** Draws entities, with blocks expanded. */
function drawSpace(
  document: DxfDocument,
  entities: DxfRecord[],
  budget: Budget,
  isLayout: boolean,
): { strokes: Stroke[]; warnings: string[] } {
  const strokes: Stroke[] = []
  const drawn = new Map<DxfRecord, Segment[]>()
  const ignored = new Ignored()

  function draw(entity: DxfRecord, insertion: Insertion): void {
    const source = entity.source + insertion.note
    budget.spend(1, source, insertion.blocks.length)
    const named = entity.text(8).toUpperCase() || '0'
    const layer = named === '0' ? insertion.layer : named
    const reason = !isLayout && isInPaperSpace(entity) ? 'in paper space' : reasonToSkip(entity, layer, document)
    if (reason) return ignored.add(reason)
    if (entity.type === 'INSERT') return insert(entity, { ...insertion, layer })
    const stroke = { source, layer: document.layers.get(layer)?.text(2) ?? layer }
    if (entity.type === 'HATCH') return drawHatch(entity, stroke, insertion.map)
    const segments = drawn.get(entity) ?? CURVES.get(entity.type)?.(entity)
    if (!segments) return ignored.add(excerpt(entity.type))
    drawn.set(entity, segments)
    budget.spendOnStroke(segments, source)
    strokes.push({ ...stroke, segments: segments.map((segment) => mapSegment(insertion.map, segment)) })
  }

  function drawHatch(entity: DxfRecord, stroke: Omit<Stroke, 'segments'>, map: Affine): void {
    const boundaries = boundariesIfReadable(entity)
    if (boundaries.length === 0) return ignored.add('HATCH')
    const compound = boundaries.length > 1 ? { rule: 'evenodd' as const, source: stroke.source } : undefined
    for (const boundary of boundaries) {
      budget.spendOnStroke(boundary, stroke.source)
      const segments = boundary.map((segment) => mapSegment(map, segment))
      strokes.push({ ...stroke, segments, compound, isFilled: true, isHatch: true })
    }
  }

  function insert(entity: DxfRecord, { map, layer, blocks, note }: Insertion): void {
    const name = `"${excerpt(entity.text(2))}"`
    const block = document.blocks.get(entity.text(2).toUpperCase())
    if (!block) throw inputError(`${entity.source} names the block ${name}, which the file does not define`)
    if (blocks.includes(block)) throw inputError(`${entity.source} puts the block ${name} inside itself`)
    if (block.heading.hasFlag(EXTERNAL) && block.entities.length === 0) return ignored.add('in another file')
    const inner = { layer, blocks: [...blocks, block], note: note || ` (placed by ${entity.source})` }
    for (const placement of placementsOf(entity, block)) {
      budget.spend(1, entity.source)
      for (const member of block.entities) draw(member, { ...inner, map: compose(map, placement) })
    }
  }

  for (const entity of entities) draw(entity, { map: IDENTITY, layer: '0', blocks: [], note: '' })
  checkPlanView(drawn)
  const caveats = CAVEATS.flatMap(([applies, caveat]) => {
    const [first, ...rest] = [...drawn].filter((curve) => applies(...curve))
    const others = rest.length > 0 ? ` The same goes for ${counted(rest.length, 'other')}.` : ''
    return first ? [`${first[0].source.replace('the', 'The')} ${caveat}.${others}`] : []
  })
  return { strokes, warnings: [...ignored.warnings(), ...caveats] }
}

/** A hatch seldom holds the only copy of a curve, so a faulty one does not refuse the file. */
function boundariesIfReadable(hatch: DxfRecord): Segment[][] {
  try {
    return hatchBoundaries(hatch)
  } catch (error) {
    if (error instanceof InputError) return []
    throw error
  }
}

function reasonToSkip(entity: DxfRecord, layerName: string, { layers }: DxfDocument): string | undefined {
  const layer = layers.get(layerName)
  if (entity.number(60, 0) === 1) return 'invisible'
  if (layer?.hasFlag(FROZEN)) return 'on a frozen layer'
  // A block on a layer that is merely off still shows what it has on other layers.
  if (entity.type === 'INSERT') return undefined
  if (layer && layer.number(62, 0) < 0) return 'on a layer that is off'
  if (layerName === 'DEFPOINTS') return 'on the Defpoints layer'
  const lineType = /^(BYLAYER)?$/i.test(entity.text(6)) ? (layer?.text(6) ?? '') : entity.text(6)
  if (CONSTRUCTION.test(lineType)) return 'in a centre or phantom line type'
  return isMesh(entity) ? 'POLYLINE mesh' : undefined
}

/** An array's rows and columns turn with the block, but their spacing is not scaled with it. */
function* placementsOf(insert: DxfRecord, { heading }: Block): Generator<Affine> {
  const frame = compose(
    objectCoordinates(insert),
    translation(insert.point(10, 0)),
    rotation(radians(insert.number(50, 0))),
  )
  const block = compose(
    scaling(insert.number(41, 1), insert.number(42, 1)),
    translation(scale(heading.point(10, 0), -1)),
  )
  for (let row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
    for (let column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
      yield compose(frame, translation(vec(column * insert.number(44, 0), row * insert.number(45, 0))), block)
    }
  }
}
