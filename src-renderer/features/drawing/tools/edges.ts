import { SquareDashedTopSolid } from '@lucide/vue'
import { shallowRef } from 'vue'
import { pieceLines } from '@shared/figures/bodies/section'
import { boundsMeet, boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { placementOf, toShape } from '@shared/geometry/shapes'
import { numberedPieces } from '@shared/geometry/sketch/edge-numbers'
import { nearestOnEdges } from '@shared/geometry/sketch/vertices'
import { distance } from '@shared/geometry/vec'
import { traceLines } from '@renderer/canvas/body-painting'
import { stroke, type Painter } from '@renderer/canvas/painting'
import { partAt } from '@renderer/features/drawing/hit-test'
import { nearestIndex } from '@renderer/features/drawing/snap'
import { withMirrorPiece } from '@renderer/scene/edge-edits'
import { obstacleBounds } from '@renderer/scene/extents'
import { bodyOf, hasOutline, itemsAndPartsOf, type Item } from '@renderer/scene/items'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import type { Finish, Pointer, Tool, ToolSession } from './tool'

const REACH_PIXELS = 7
const CHORDS = 96

/** Pieces of one body's outline. */
interface Pick {
  item: Item
  pieces: readonly number[]
}

export const edgesTool: Tool = {
  label: 'Edge surfaces',
  icon: SquareDashedTopSolid,
  shortcut: 'Shift+E',
  hint: 'Click an edge to give it a surface; Shift adds more. Full stop and comma step along the outline, and Enter goes to its surface.',
  start: startPicking,
}

/** Where outlines lie on one another, the selected body's is taken, or else the last laid. */
function edgeAt({ point, view }: Pointer): Pick | null {
  const { scene } = useSceneStore()
  const { items } = useSelectionStore()
  const reach = REACH_PIXELS / view.scale
  const near = [...items, ...itemsAndPartsOf(scene).toReversed()].flatMap((item, rank) => {
    const body = bodyOf(scene, item)
    const box = body && obstacleBounds(body)
    if (!body || !box || !boundsMeet(box, boundsOf([point]), reach + 0.01 * diagonalOf(box))) return []
    const numbered = numberedPieces(body.shape)
    if (numbered.length === 0) return []
    const own = toShape(placementOf(body), point)
    const pieces = numbered.map(({ piece }) => piece)
    const foot = nearestOnEdges(pieces, own, CHORDS)
    const gap = distance(foot.point, own) + (rank < items.length ? 0 : 0.5 / view.scale)
    return { item, body, piece: numbered[foot.edge].number, gap }
  })
  const best = near[nearestIndex(near, ({ gap }) => gap, reach)]
  return best ? { item: best.item, pieces: withMirrorPiece(scene, best.body, best.piece) } : null
}

function startPicking(finish: Finish): ToolSession {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const hovered = shallowRef<Pick | null>(null)

  function paintPick(painter: Painter, { item, pieces }: Pick, opacity: number): void {
    const body = bodyOf(scenes.scene, item)
    if (!body) return
    traceLines(painter, pieceLines(body, pieces, painter.view.scale))
    painter.context.globalAlpha = opacity
    stroke(painter, 'accent', 11)
    painter.context.globalAlpha = 1
  }

  return {
    press(pointer) {
      const pick = edgeAt(pointer)
      if (!pick) {
        const item = partAt(scenes.scene, pointer.view, pointer.point)
        return selection.select(item && hasOutline(item) ? [item] : selection.items)
      }
      const had = pointer.shift && selection.has(pick.item) ? selection.edges : []
      const others = had.filter((piece) => !pick.pieces.includes(piece))
      selection.select([pick.item])
      selection.edges = others.length < had.length ? others : [...had, ...pick.pieces]
    },
    move: (pointer) => (hovered.value = edgeAt(pointer)),
    confirm() {
      if (selection.edges.length === 0) return finish()
      document.querySelector<HTMLElement>('[data-edge-editor] select')?.focus()
    },
    paint(painter) {
      if (hovered.value) paintPick(painter, hovered.value, 0.25)
      if (selection.single) paintPick(painter, { item: selection.single, pieces: selection.edges }, 0.5)
    },
    cursor: () => (hovered.value ? 'pointer' : 'default'),
  }
}
