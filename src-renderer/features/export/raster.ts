import { withResolution } from '@shared/io/export/png'
import { POINTS_PER_INCH, svgOf, type Drawing, type Size } from '@shared/figures/paper/drawing'
import { dataUrlOf, loadFonts, PRINT_FONT } from '@shared/figures/paper/fonts'
import { element } from '@shared/figures/paper/markup'
import { canvasContext } from '@shared/figures/paper/text'

/** Chromium gives a blank image not far beyond these. */
const MOST_PIXELS = 1e8
const LONGEST_SIDE = 16_384

export function pixelSize({ width, height }: Size, dpi: number): [number, number] {
  return [Math.round((width * dpi) / POINTS_PER_INCH), Math.round((height * dpi) / POINTS_PER_INCH)]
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

/** RGBA pixels as a PNG to put in a drawing. */
export async function pixelsUrl(pixels: Uint8ClampedArray<ArrayBuffer>, columns: number): Promise<string> {
  const data = new ImageData(pixels, columns)
  const context = canvasContext(columns, data.height)
  context.putImageData(data, 0, 0)
  return dataUrlOf(await context.canvas.convertToBlob())
}
