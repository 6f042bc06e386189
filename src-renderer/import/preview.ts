import { flatten, fluidAngle } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { radians, type Vec } from '@shared/geometry/vec'
import { importOutlines } from '@shared/import/import-outlines'
import type { ImportedOutline, ImportOptions, ImportResult } from '@shared/import/types'
import { InputError, type Problem } from '@shared/input-error'

/** An outline with what it takes to draw it. */
interface SketchedOutline extends ImportedOutline {
  polygon: Vec[]
  corners: Vec[]
}

export interface Preview extends ImportResult {
  outlines: SketchedOutline[]
}

export type PreviewOutcome = { preview: Preview } | { problems: Problem[] }

/** Of an outline's size: well under a pixel. */
const SKETCH_TOLERANCE = 2e-4
/** Joints of curves written with rounded digits turn by less. */
const LEAST_MARKED_TURN = radians(0.1)

/** An error's class does not cross a worker boundary, so a refusal is returned as data. */
export function previewImport(bytes: Uint8Array, fileName: string, options: ImportOptions): PreviewOutcome {
  try {
    const result = importOutlines(bytes, fileName, options)
    return { preview: { ...result, outlines: result.outlines.map(sketch) } }
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems }
    throw error
  }
}

function sketch(imported: ImportedOutline): SketchedOutline {
  const outline = placedOutline(imported)
  const corners = outline.pieces
    .filter((_, joint) => Math.abs(fluidAngle(outline, joint) - Math.PI) > LEAST_MARKED_TURN)
    .map((piece) => piece.at(0))
  return { ...imported, polygon: flatten(outline, SKETCH_TOLERANCE * outline.size), corners }
}
