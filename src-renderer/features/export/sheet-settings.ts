import * as z from 'zod/mini'
import { PAGE_SHEET } from '@shared/figures/paper/compose'

export const SHEET_RULES = {
  widthMm: { least: 40, most: 1200 },
  heightMm: { least: 30, most: 1200 },
  dpi: { least: 50, most: 2400 },
  fontSize: { least: 5, most: 36 },
}

const within = ({ least, most }: { least: number; most: number }): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(least), z.lte(most))

const schema = z.object({
  widthMm: within(SHEET_RULES.widthMm),
  heightMm: within(SHEET_RULES.heightMm),
  dpi: within(SHEET_RULES.dpi),
  fontSize: within(SHEET_RULES.fontSize),
  format: z.enum(['svg', 'pdf', 'png']),
})

/** What the user last chose. It is kept, since a report's figures should match. */
type SheetSettings = z.infer<typeof schema>

export const areSheetSettings = (value: unknown): boolean => schema.safeParse(value).success

const { widthMm, heightMm, fontSize } = PAGE_SHEET

export const SHEET_PRESETS = {
  column: { label: 'One column', size: { widthMm: 85, heightMm: 85, fontSize: 8 } },
  page: { label: 'Page width', size: { widthMm, heightMm, fontSize } },
  slide: { label: 'Slide', size: { widthMm: 280, heightMm: 158, fontSize: 14 } },
}

export const DEFAULT_SHEET: SheetSettings = { ...PAGE_SHEET, format: 'pdf' }
