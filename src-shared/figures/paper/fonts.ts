import type { Face } from './font-files'

/** It has Arial's widths, so a layout holds in an SVG file that is opened where only Arial is installed. */
export const PRINT_FONT = 'Arimo'
export const FONT_FAMILIES = `${PRINT_FONT}, Arial, Helvetica, Liberation Sans, sans-serif`

let faces: Record<Face['weight'], Face> | undefined

/** Must be awaited before any text is measured. The fonts and their reader are a megabyte, so they load only now. */
export async function loadFonts(): Promise<Face[]> {
  faces ??= (await import('./font-files')).FACES
  return Object.values(faces)
}

export function faceFor(bold = false): Face {
  if (!faces) throw new Error('The fonts for exports have not been loaded.')
  return bold ? faces.bold : faces.normal
}
