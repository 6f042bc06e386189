import { flatten, fluidAngle } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { radians, type Vec } from '@shared/geometry/vec'
import { layersOf, outlinesOf, readDrawing } from '@shared/io/import/import-outlines'
import type { ImportedOutline, ImportOptions, ImportResult } from '@shared/io/import/types'
import { InputError, type Issue } from '@shared/input-error'

/** An outline with what it takes to draw and list it. */
export interface SketchedOutline extends ImportedOutline {
  polygon: Vec[]
  corners: Vec[]
  /** How many outlines enclose it. */
  depth: number
}

export interface Preview extends Omit<ImportResult, 'others'> {
  /** Every closed outline, each followed by those inside it. */
  outlines: SketchedOutline[]
  /** The numbers of the outlines that are taken until the user chooses, and the warnings about that choice. */
  proposed: { numbers: number[]; warnings: string[] }
}

/** A refused drawing still has layers, since one of them alone may be readable. */
export type PreviewOutcome = { preview: Preview } | { issues: Issue[]; layers?: string[] }

/** Of an outline's size: well under a pixel. */
const SKETCH_TOLERANCE = 2e-4
/** Joints of curves written with rounded digits turn by less. */
const LEAST_MARKED_TURN = radians(0.1)

/** An error's class does not cross a worker boundary, so a refusal is returned as data. */
export function previewImport(bytes: Uint8Array, fileName: string, options: ImportOptions): PreviewOutcome {
  let layers: string[] | undefined
  try {
    const drawing = readDrawing(bytes, fileName, options)
    layers = layersOf(drawing)
    const { result, pickWarnings } = outlinesOf(drawing, options)
    const { outlines, others, ...rest } = result
    const proposed = { numbers: outlines.map(({ number }) => number), warnings: pickWarnings }
    return { preview: { ...rest, outlines: inTreeOrder([...outlines, ...others]), proposed } }
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues, layers }
    throw error
  }
}

function inTreeOrder(outlines: ImportedOutline[]): SketchedOutline[] {
  const children = Array.from({ length: outlines.length + 1 }, (): ImportedOutline[] => [])
  for (const outline of outlines.toSorted((a, b) => b.number - a.number)) children[outline.inside ?? 0].push(outline)
  const ordered: SketchedOutline[] = []
  const pending = children[0].map((outline) => sketch(outline, 0))
  for (let next = pending.pop(); next; next = pending.pop()) {
    ordered.push(next)
    for (const child of children[next.number]) pending.push(sketch(child, next.depth + 1))
  }
  return ordered
}

function sketch(imported: ImportedOutline, depth: number): SketchedOutline {
  const outline = placedOutline(imported)
  const corners = outline.pieces
    .filter((_, joint) => Math.abs(fluidAngle(outline, joint) - Math.PI) > LEAST_MARKED_TURN)
    .map((piece) => piece.at(0))
  return { ...imported, polygon: flatten(outline, SKETCH_TOLERANCE * outline.size), corners, depth }
}
