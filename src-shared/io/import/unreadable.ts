import { inputError } from '@shared/input-error'
import type { Reader, SourceFile } from './reader'

const SIGNATURES: [RegExp, string][] = [
  [/^AutoCAD Binary DXF/, 'a binary DXF drawing; save it as ASCII DXF'],
  [/^AC10\d\d(?![ -~]{8}|\s)/, 'a DWG drawing; save it as ASCII DXF'],
  [/^%PDF-/, 'a PDF or Illustrator document; export it as SVG or DXF'],
  [/^%!PS/, 'a PostScript document; export it as SVG or DXF'],
  [/^ISO-10303-21/, 'a STEP model; export a section of it as DXF'],
]
const COMPRESSED = 'compressed, as SVGZ files are; save it as plain SVG, or unpack it'

const describe = ({ bytes, head }: SourceFile): string | undefined =>
  bytes[0] === 0x1f && bytes[1] === 0x8b ? COMPRESSED : SIGNATURES.find(([signature]) => signature.test(head))?.[1]

/** Refuses related formats by name, and says how to convert them. */
export const unreadableFormats: Reader = {
  recognises: (file) => describe(file) !== undefined,
  read(file) {
    throw inputError(`the file is ${describe(file)}`)
  },
}
