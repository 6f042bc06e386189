import { formatPlace } from '@shared/geometry/outline'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { inMetres, type FileCoordinates } from './candidate'
import { measure } from './check'
import { withHoles } from './holes'
import { checkOutlineCount, nest, pickShapes, type NestedShape } from './nesting'
import { excerpt, someOf } from './phrases'
import type { Drawing, SourceFile } from './reader'
import { READERS } from './readers'
import { soundShapes } from './sift'
import { joinStrokes } from './strokes/join'
import type { Stroke } from './strokes/stroke'
import { dismissStrays } from './strokes/strays'
import { LENGTH_UNITS, type ImportedOutline, type ImportOptions, type ImportResult } from './types'

const HEAD_BYTES = 65_536
const MOST_LAYERS_NAMED = 30

/** The closed outlines in a file of any known format, in metres. Throws an InputError that names the place. */
export function importOutlines(bytes: Uint8Array, fileName: string, options: ImportOptions = {}): ImportResult {
  const { result, pickWarnings } = outlinesOf(readDrawing(bytes, fileName, options), options)
  return { ...(options.keepHoles ? withHoles(result) : result), warnings: [...result.warnings, ...pickWarnings] }
}

/** The warnings that hold only for the outlines taken are kept apart, for a caller that lets the user take others. */
export function outlinesOf(drawing: Drawing, options: ImportOptions): { result: ImportResult; pickWarnings: string[] } {
  const unit = unitOf(drawing, options)
  const coordinates: FileCoordinates = {
    metres: unit.metres,
    namePlace: (point) => formatPlace(drawing.placeInFile?.(point) ?? point),
  }

  const joined = joinStrokes(strokesOn(options.layer, drawing), coordinates)
  const candidates = [...(drawing.shapes ?? []).map((shape) => inMetres(shape, unit.metres)), ...joined.candidates]
  checkOutlineCount(candidates)
  const warnings = [...drawing.warnings, ...joined.warnings]
  const shapes = nest(soundShapes(candidates, coordinates, warnings))
  const outermost = shapes.filter(({ host }) => !host).map(({ outline }) => outline)
  warnings.push(...dismissStrays(joined.strays, outermost, coordinates))
  if (shapes.length === 0) throw inputError(['the file has no outline.', ...drawing.warnings].join(' '))

  const { taken, warnings: pickWarnings } = pickShapes(shapes, options, coordinates)
  const isTaken = new Set(taken)
  const result = {
    outlines: taken.map(describe),
    others: shapes.filter((shape) => !isTaken.has(shape)).map(describe),
    layers: layersOf(drawing),
    warnings,
    format: drawing.format,
    unit,
  }
  return { result, pickWarnings }
}

function describe(shape: NestedShape): ImportedOutline {
  return {
    number: shape.number,
    ...(shape.host && { inside: shape.host.number }),
    ...(shape.isSuperseded && { superseded: true }),
    ...measure(shape),
  }
}

export const layersOf = ({ strokes = [] }: Drawing): string[] => [
  ...new Set(strokes.flatMap(({ layer }) => layer ?? [])),
]

function strokesOn(layer: string | undefined, drawing: Drawing): Stroke[] {
  const { strokes = [] } = drawing
  if (layer === undefined) return strokes
  const chosen = strokes.filter((stroke) => stroke.layer?.toUpperCase() === layer.toUpperCase())
  if (chosen.length > 0) return chosen
  const layers = layersOf(drawing).map((name) => `"${excerpt(name)}"`)
  const known = layers.length > 0 ? `its layers are ${someOf(layers, MOST_LAYERS_NAMED)}` : 'it has no layers'
  throw inputError(`the file has no curves on the layer "${excerpt(layer)}"; ${known}`)
}

/** The curves of a file in its own unit, not yet joined or checked. */
export function readDrawing(bytes: Uint8Array, name: string, options: ImportOptions): Drawing {
  const file: SourceFile = { bytes, name, head: headOf(bytes) }
  if (file.bytes.length > LIMITS.sceneBytes) {
    throw inputError(`the file is larger than the limit of ${LIMITS.sceneBytes / 1e6} MB`)
  }
  if (file.head.trim() === '' && file.bytes.length <= HEAD_BYTES) throw inputError('the file is empty')
  const reader = READERS.find((candidate) => candidate.recognises(file))
  if (!reader) throw inputError('the file is not a DXF drawing, an SVG image or a list of points')
  return reader.read(file, options)
}

/** The start of the file as text. Format signatures are ASCII, so dropping zero bytes decodes them in any encoding. */
function headOf(bytes: Uint8Array): string {
  const narrow = bytes.subarray(0, HEAD_BYTES).filter((byte) => byte !== 0)
  return new TextDecoder().decode(narrow).replace(/^\uFFFD{2}/, '')
}

function unitOf(drawing: Drawing, { unit }: ImportOptions): ImportResult['unit'] {
  if (unit) return { name: unit, metres: LENGTH_UNITS[unit], from: 'option' }
  return drawing.unit ? { ...drawing.unit, from: 'file' } : { name: 'm', metres: 1, from: 'default' }
}
