import { createReadStream } from 'node:fs'
import { encodingOf } from '@shared/text/text'
import { inputError } from '@shared/input-error'
import { causeOf } from './file-errors'

/** The lines that are not blank, of a UTF-8 or UTF-16 file that may be too large to hold. Throws InputError. */
export async function* readLines(path: string, longest: number): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let partialLine = ''
  try {
    for await (const chunk of createReadStream(path)) {
      decoder ??= new TextDecoder(encodingOf(chunk))
      const lines = decoder.decode(chunk, { stream: true }).split(/[\r\n]+/)
      lines[0] = partialLine + lines[0]
      if (lines[0].length > longest) throw new Error(`a line is longer than the limit of ${longest} characters`)
      partialLine = lines.pop() ?? ''
      yield* lines.filter((line) => line.trim() !== '')
    }
  } catch (error) {
    throw inputError(`cannot read ${path}: ${causeOf(error)}`)
  }
  if (partialLine.trim() !== '') yield partialLine
}
