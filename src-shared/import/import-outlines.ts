import { formatPlace } from '@shared/geometry/outline'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { inMetres, type Terms } from './candidate'
import { check, measure } from './check'
import { checkOutlineCount, outermost } from './nesting'
import type { Drawing, SourceFile } from './reader'
import { READERS } from './readers'
import { joinStrokes } from './strokes/join'
import { dismissStrays } from './strokes/strays'
import { LENGTH_UNITS, type ImportOptions, type ImportResult } from './types'

const HEAD_BYTES = 65_536

/** The closed outlines in a file of any known format, in metres. Throws an InputError that names the place. */
export function importOutlines(bytes: Uint8Array, fileName: string, options: ImportOptions = {}): ImportResult {
  const drawing = read({ bytes, name: fileName, head: headOf(bytes) }, options)
  const unit = unitOf(drawing, options)
  const terms: Terms = { metres: unit.metres, namePlace: (point) => formatPlace(drawing.placeInFile?.(point) ?? point) }

  const joined = joinStrokes(drawing.strokes ?? [], terms)
  const candidates = [...(drawing.shapes ?? []).map((shape) => inMetres(shape, unit.metres)), ...joined.candidates]
  checkOutlineCount(candidates)
  const { kept, warnings: nesting } = outermost(
    candidates.map((candidate) => check(candidate, terms)),
    terms,
  )
  const markings = dismissStrays(
    joined,
    kept.map(({ outline }) => outline),
    terms,
  )
  if (kept.length === 0) throw inputError(['the file has no outline.', ...drawing.warnings].join(' '))

  const warnings = [...drawing.warnings, ...joined.warnings, ...nesting, ...markings]
  return { outlines: kept.map(measure), warnings, format: drawing.format, unit }
}

function read(file: SourceFile, options: ImportOptions): Drawing {
  if (file.bytes.length > LIMITS.sceneBytes) {
    throw inputError(`the file is larger than the limit of ${LIMITS.sceneBytes / 1e6} MB`)
  }
  if (file.head.trim() === '' && file.bytes.length <= HEAD_BYTES) throw inputError('the file is empty')
  const reader = READERS.find((candidate) => candidate.recognises(file))
  if (!reader) throw inputError('the file is not a DXF drawing, an SVG image or a list of points')
  return reader.read(file, options)
}

/** Formats announce themselves in ASCII, which every encoding spells alike once zero bytes are left out. */
function headOf(bytes: Uint8Array): string {
  const narrow = bytes.subarray(0, HEAD_BYTES).filter((byte) => byte !== 0)
  return new TextDecoder().decode(narrow).replace(/^\uFFFD{2}/, '')
}

function unitOf(drawing: Drawing, { unit }: ImportOptions): ImportResult['unit'] {
  if (unit) return { name: unit, metres: LENGTH_UNITS[unit], from: 'option' }
  return drawing.unit ? { ...drawing.unit, from: 'file' } : { name: 'm', metres: 1, from: 'default' }
}
