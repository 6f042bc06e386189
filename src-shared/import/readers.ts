import { pointListReader } from './points/reader'
import type { Reader } from './reader'

/** The first that recognises a file reads it. Point lists come last, since any text may be one. */
export const READERS: Reader[] = [pointListReader]
