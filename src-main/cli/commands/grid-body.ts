import { basename } from 'node:path'
import { resolve } from '@shared/document/resolve'
import { isRevolved } from '@shared/document/quantities'
import type { Outline } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { inputError, within } from '@shared/input-error'
import { importOutlines } from '@shared/io/import/import-outlines'
import type { Scene } from '@shared/document/schema'
import type { ImportResult } from '@shared/io/import/types'
import type { Arguments } from '@main/cli/command'
import { readDocument } from '@main/cli/scene-input'
import { readInput } from '@main/files/read-input'
import { importOptions } from './import-options'

/** The outline to be gridded, in metres and in its file's coordinates. */
export interface GridBody {
  name?: string
  outline: Outline
  warnings: string[]
}

const OUTLINE_FLAGS = ['unit', 'smoothing', 'corner-angle', 'layer']
const MOST_LISTED = 8

/** The obstacle or outline that was asked for, if any, and the name of the option that asks. */
interface Asked {
  choice: string | undefined
  option: string
}

const askedBy = ({ options }: Arguments): Asked => ({ choice: options.get('obstacle'), option: '--obstacle' })

export function readBody(args: Arguments): Required<GridBody> {
  const [path] = args.operands
  const bytes = readInput(path)
  const body = /\.json$/i.test(path) || startsWithBrace(bytes) ? fromScene(bytes, args) : fromOutlineFile(bytes, args)
  return { ...body, name: body.name ?? basename(path) }
}

/** Byte-order marks and the zero bytes of UTF-16 are passed over with the spaces. */
const startsWithBrace = (bytes: Uint8Array): boolean => bytes.find((byte) => byte > 0x20 && byte < 0x80) === 0x7b

function fromScene(bytes: Uint8Array, args: Arguments): GridBody {
  const misplaced = OUTLINE_FLAGS.find((flag) => args.options.has(flag))
  if (misplaced) throw inputError(`--${misplaced} is for outline files; a scene gives its shapes exactly, in metres`)
  return bodyOfScene(resolve(readDocument(args, bytes)), askedBy(args))
}

export function bodyOfScene(scene: Scene, asked: Asked): GridBody {
  const numbered = scene.obstacles.map((obstacle, i) => ({ ...obstacle, number: i + 1 }))
  const obstacle = chosen(numbered, numbered, 'obstacle', asked)
  return {
    name: obstacle.name,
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
  return bodyOfOutlines(importOutlines(bytes, basename(args.operands[0]), importOptions(args)), askedBy(args))
}

export function bodyOfOutlines({ outlines, others, warnings }: ImportResult, asked: Asked): GridBody {
  const outline = chosen(outlines, [...outlines, ...others], 'outline', asked)
  return {
    name: outline.name,
    outline: placedOutline(outline),
    warnings: [...warnings, ...(outlines.length > 1 ? ['The grid takes no account of the other outlines.'] : [])],
  }
}

interface Numbered {
  number: number
  name?: string
}

/** The one of `all` that is asked for, or else the only one of `usual`. */
function chosen<Item extends Numbered>(
  usual: Item[],
  all: Item[],
  noun: string,
  { choice: asked, option }: Asked,
): Item {
  if (all.length === 0) throw inputError(`the file has no ${noun} to grid`)
  const byNumber = all.filter(({ number }) => String(number) === asked)
  const matches =
    asked === undefined ? usual : byNumber.length > 0 ? byNumber : all.filter(({ name }) => name === asked)
  if (matches.length === 1) return matches[0]
  if (matches.length === 0) throw inputError(`${option}: the file has no ${noun} "${asked}", only ${listOf(all)}`)
  const named = asked === undefined ? '' : ` named "${asked}"`
  throw inputError(
    `the file has ${matches.length} ${noun}s${named}, and a grid goes round one: give ${option} one of ${listOf(matches)}`,
  )
}

function listOf(items: Numbered[]): string {
  const labels = items.slice(0, MOST_LISTED).map(({ number, name }) => (name ? `${number} ("${name}")` : number))
  return labels.join(', ') + (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '')
}
