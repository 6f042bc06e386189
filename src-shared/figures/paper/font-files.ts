import regular from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline'
import bold from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?inline'
import { create } from 'fontkit'
import { bytesOfBase64 } from '@shared/io/export/binary'

/** A character's advance in font sizes, or null if the font lacks it. */
type Advance = (codePoint: number) => number | null

export interface Face {
  weight: 'normal' | 'bold'
  base64: string
  bytes: Uint8Array<ArrayBuffer>
  advance: Advance
  /** As fontkit has read it. Every PDF shares it, since reading takes longer than writing a figure. */
  font: object
}

function faceOf(dataUrl: string, weight: Face['weight']): Face {
  const base64 = dataUrl.slice(dataUrl.indexOf(',') + 1)
  const bytes = bytesOfBase64(base64)
  const font = create(bytes)
  if (!('unitsPerEm' in font)) throw new Error('The font for exports is a collection of fonts.')
  const advance: Advance = (codePoint) =>
    font.hasGlyphForCodePoint(codePoint) ? font.glyphForCodePoint(codePoint).advanceWidth / font.unitsPerEm : null
  return { weight, base64, bytes, advance, font }
}

export const FACES = { normal: faceOf(regular, 'normal'), bold: faceOf(bold, 'bold') }
