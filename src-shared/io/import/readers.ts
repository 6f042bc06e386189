import { dxfReader } from './dxf/reader'
import { pointListReader } from './points/reader'
import type { Reader } from './reader'
import { svgReader } from './svg/reader'
import { unreadableFormats } from './unreadable'

/** The first that recognises a file reads it. Point lists come last, since any text may be one. */
export const READERS: Reader[] = [unreadableFormats, svgReader, dxfReader, pointListReader]
