import { basename } from 'node:path'
import { resolve } from '@shared/document/resolve'
import { isRevolved } from '@shared/document/quantities'
import type { Outline } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { inputError, within } from '@shared/input-error'
import { importOutlines } from '@shared/io/import/import-outlines'
import type { Arguments } from '@main/cli/command'
import { readDocument } from '@main/cli/scene-input'
import { readInput } from '@main/files/read-input'
import { importOptions } from './import-options'

/** The outline to be gridded, in metres and in its file's coordinates. */
export interface GridBody {
  name: string
  outline: Outline
  warnings: string[]
}

const OUTLINE_FLAGS = ['unit', 'smoothing', 'corner-angle', 'layer']
const MOST_LISTED = 8

export function readBody(args: Arguments): GridBody {
  const [path] = args.operands
  const bytes = readInput(path)
  return /\.json$/i.test(path) || startsWithBrace(bytes) ? fromScene(bytes, args) : fromOutlineFile(bytes, args)
}

/** Byte-order marks and the zero bytes of UTF-16 are passed over with the spaces. */
const startsWithBrace = (bytes: Uint8Array): boolean => bytes.find((byte) => byte > 0x20 && byte < 0x80) === 0x7b

function fromScene(bytes: Uint8Array, args: Arguments): GridBody {
  const misplaced = OUTLINE_FLAGS.find((flag) => args.options.has(flag))
  if (misplaced) throw inputError(`--${misplaced} is for outline files; a scene gives its shapes exactly, in metres`)
  const scene = resolve(readDocument(args, bytes))
  const numbered = scene.obstacles.map((obstacle, i) => ({ ...obstacle, number: i + 1 }))
  const obstacle = chosen(numbered, numbered, 'obstacle', args)
  return {
    name: obstacle.name ?? basename(args.operands[0]),
    outline: within(['obstacles', obstacle.number - 1, 'shape'], () => placedOutline(obstacle)),
    warnings: [
      ...(numbered.length > 1 ? ['The grid takes no account of the other obstacles.'] : []),
      ...(isRevolved(scene) ? ['The scene is axisymmetric, but the grid is a plane one round the whole section.'] : []),
    ],
  }
}

function fromOutlineFile(bytes: Uint8Array, args: Arguments): GridBody {
  const misplaced = ['set', 'variant'].find((flag) => args.options.has(flag))
  if (misplaced) throw inputError(`--${misplaced} is for scenes; an outline file has no parameters`)
  const fileName = basename(args.operands[0])
  const { outlines, others, warnings } = importOutlines(bytes, fileName, importOptions(args))
  const outline = chosen(outlines, [...outlines, ...others], 'outline', args)
  return {
    name: outline.name ?? fileName,
    outline: placedOutline(outline),
    warnings: [...warnings, ...(outlines.length > 1 ? ['The grid takes no account of the other outlines.'] : [])],
  }
}

interface Numbered {
  number: number
  name?: string
}

/** The one of `all` that --obstacle names, or else the only one of `usual`. */
function chosen<Item extends Numbered>(usual: Item[], all: Item[], noun: string, { options }: Arguments): Item {
  if (all.length === 0) throw inputError(`the file has no ${noun} to grid`)
  const asked = options.get('obstacle')
  const byNumber = all.filter(({ number }) => String(number) === asked)
  const matches =
    asked === undefined ? usual : byNumber.length > 0 ? byNumber : all.filter(({ name }) => name === asked)
  if (matches.length === 1) return matches[0]
  if (matches.length === 0) throw inputError(`--obstacle: the file has no ${noun} "${asked}", only ${listOf(all)}`)
  const named = asked === undefined ? '' : ` named "${asked}"`
  throw inputError(
    `the file has ${matches.length} ${noun}s${named}, and a grid goes round one: give --obstacle one of ${listOf(matches)}`,
  )
}

function listOf(items: Numbered[]): string {
  const labels = items.slice(0, MOST_LISTED).map(({ number, name }) => (name ? `${number} ("${name}")` : number))
  return labels.join(', ') + (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '')
}
