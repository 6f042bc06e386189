import { svgFileOf, type Drawing } from '@shared/figures/paper/drawing'
import type { FileContent } from '@shared/host'
import { paintLine, pngOf } from './raster'

interface ImageFormat {
  label: string
  write(drawing: Drawing, dpi: number): FileContent | Promise<FileContent>
}

const FORMATS = {
  svg: { label: 'SVG', write: svgFileOf },
  pdf: {
    label: 'PDF',
    write: async (drawing) => (await import('@shared/figures/paper/pdf')).pdfOf([drawing], { paintLine }),
  },
  png: { label: 'PNG', write: pngOf },
} satisfies Record<string, ImageFormat>

type ImageFormatId = keyof typeof FORMATS

/** By extension. */
export const IMAGE_FORMATS: Record<ImageFormatId, ImageFormat> = FORMATS
