import { INK, pixelSize, svgOf, type Drawing, type Size } from '@shared/figures/paper/drawing'
import { FONT_FAMILIES, loadFonts, PRINT_FONT } from '@shared/figures/paper/fonts'
import { element } from '@shared/figures/paper/markup'
import type { LinePainter } from '@shared/figures/paper/missing-glyphs'
import { base64Of } from '@shared/io/export/binary'
import { withResolution } from '@shared/io/export/png'

/** Chromium gives a blank image not far beyond these. */
const MOST_PIXELS = 1e8
const LONGEST_SIDE = 16_384

export const cssFont = (size: number, bold = false): string => `${bold ? 'bold ' : ''}${size}px ${FONT_FAMILIES}`

export function canvasContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d')
  if (!context) throw new Error(`There is not enough memory for an image of ${width} × ${height} pixels.`)
  return context
}

let fontsAdded: Promise<unknown> | undefined

/** Lets a canvas write in the font of exports. */
export async function addFontsToPage(): Promise<void> {
  const faces = await loadFonts()
  fontsAdded ??= Promise.all(
    faces.map(async ({ bytes, weight }) =>
      document.fonts.add(await new FontFace(PRINT_FONT, bytes, { weight }).load()),
    ),
  )
  await fontsAdded
}

/** Why a PNG of this size cannot be made, if it cannot. */
export function pixelExcess(size: Size, dpi: number): string | null {
  const [columns, rows] = pixelSize(size, dpi)
  if (columns * rows <= MOST_PIXELS && Math.max(columns, rows) <= LONGEST_SIDE) return null
  return `${columns} × ${rows} pixels are too many for a PNG. Lower the size or the resolution.`
}

/** An SVG shown as an image cannot use the page's fonts, so it carries them. */
export async function selfContainedSvg(drawing: Drawing): Promise<Blob> {
  const faces = (await loadFonts()).map(
    ({ weight, base64 }) =>
      `@font-face{font-family:${PRINT_FONT};font-weight:${weight};src:url(data:font/ttf;base64,${base64})}`,
  )
  const style = element('style', {}, ...faces, 'text{text-rendering:geometricPrecision}')
  return new Blob([svgOf({ ...drawing, content: style + drawing.content })], { type: 'image/svg+xml' })
}

export async function rasterise(
  drawing: Drawing,
  columns: number,
  rows: number,
): Promise<OffscreenCanvasRenderingContext2D> {
  const picture = new Image()
  picture.src = URL.createObjectURL(await selfContainedSvg(drawing))
  try {
    await picture.decode()
    const context = canvasContext(columns, rows)
    context.fillStyle = drawing.transparent ? 'transparent' : 'white'
    context.fillRect(0, 0, columns, rows)
    context.drawImage(picture, 0, 0, columns, rows)
    return context
  } finally {
    URL.revokeObjectURL(picture.src)
  }
}

export async function pngOf(drawing: Drawing, dpi: number): Promise<Uint8Array> {
  const excess = pixelExcess(drawing, dpi)
  if (excess) throw new Error(excess)
  const { canvas } = await rasterise(drawing, ...pixelSize(drawing, dpi))
  return withResolution(new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), dpi)
}

/** Pixels per point, about 600 dpi. */
const LETTERING_SCALE = 8

/** Draws a line in the system's fonts, for a PDF whose own font lacks its script. */
export const paintLine: LinePainter = async (text, { size, bold, colour = INK }, { width, height }, baseline) => {
  await addFontsToPage()
  const [columns, rows] = [width, height].map((side) => Math.max(1, Math.ceil(side * LETTERING_SCALE)))
  const context = canvasContext(columns, rows)
  context.font = cssFont(size * LETTERING_SCALE, bold)
  context.fillStyle = colour
  context.fillText(text, 0, baseline * LETTERING_SCALE, columns)
  const png = new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer())
  return `data:image/png;base64,${base64Of(png)}`
}
