import { clockOf } from '@shared/analyses/pulse/clock'
import { shadesOf } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { compose } from '@shared/figures/paper/compose'
import { INK, PAPER, POINTS_PER_MM } from '@shared/figures/paper/drawing'
import { onPaper } from '@shared/figures/paper/plotter'
import type { Task } from '@shared/task'
import { loadPixels } from '@renderer/canvas/field-painting'
import { addFontsToPage, canvasContext, cssFont, rasterise } from '@renderer/features/export/raster'
import { playedFrameFigure } from '@renderer/features/pulse/figures'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { useDocumentStore } from '@renderer/scene/document-store'

/** A slide's width, and its height at most. */
const SHEET = { widthMm: 280, heightMm: 190, fontSize: 13, dpi: 96 }

export const STILL_COLOURS = FIELD_QUANTITIES.real.colours.light

/** The frames of the pulse as finished pictures. */
interface Stills {
  /** What all of them share, on no background. */
  overlay: OffscreenCanvasRenderingContext2D
  /** Hands over each in turn, on one canvas, and yields to the page between them. */
  each(take: (picture: OffscreenCanvasRenderingContext2D, index: number) => unknown): Promise<void>
}

/** The figure is drawn once, with a hole where the field goes, since an SVG for every frame would take minutes. */
export async function stillsOf(columns: number, task: Task): Promise<Stills> {
  const { result, frames } = usePulseStore().finishedWithFrames()
  const { part, limitOf } = usePlaybackStore()
  const shades = shadesOf(STILL_COLOURS)
  const limit = limitOf(part)
  const clock = clockOf(result)

  const figure = onPaper(playedFrameFigure(part, STILL_COLOURS), useDocumentStore().title)
  const spareHeight = (await compose(figure, SHEET, task)).frame?.spareHeight ?? 0
  const heightMm = Math.max(SHEET.heightMm / 3, SHEET.heightMm - spareHeight / POINTS_PER_MM)
  const drawing = await compose(figure, { ...SHEET, heightMm }, task)
  const hole = drawing.frame?.box
  if (!hole) throw new Error('The figure has no place for the frames.')
  const { width, height } = hole
  await addFontsToPage()
  const scale = columns / drawing.width
  // Video encoders want even sides.
  const rows = 2 * Math.round((scale * drawing.height) / 2)
  const overlay = await rasterise({ ...drawing, height: rows / scale, transparent: true }, columns, rows)
  const left = drawing.plotOrigin.x + hole.x
  const top = drawing.plotOrigin.y + hole.y

  const context = canvasContext(columns, rows)
  const field = new OffscreenCanvas(1, 1)
  context.scale(scale, scale)
  context.imageSmoothingQuality = 'high'
  context.font = cssFont(SHEET.fontSize)
  context.textBaseline = 'middle'
  const stampWidth = context.measureText(clock.read(frames.timeAt(frames.last))).width + 10

  function paint(index: number): void {
    context.fillStyle = PAPER
    context.fillRect(0, 0, columns / scale, rows / scale)
    loadPixels(field, frames.film.window, frames.paint(index, part, shades, limit))
    context.drawImage(field, left, top, width, height)
    context.drawImage(overlay.canvas, 0, 0, columns / scale, rows / scale)
    context.fillRect(left + 6, top + 6, stampWidth, 1.5 * SHEET.fontSize)
    context.fillStyle = INK
    context.fillText(clock.read(frames.timeAt(index)), left + 11, top + 6 + 0.8 * SHEET.fontSize)
  }

  return {
    overlay,
    async each(take) {
      for (let index = 0; index <= frames.last; index++) {
        task.signal.throwIfAborted()
        paint(index)
        await take(context, index)
        task.onProgress?.((index + 1) / (frames.last + 1), 'Drawing the frames')
        await nextTask()
      }
    },
  }
}

/** Yields by a message, since timers in a hidden page wait a second each. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = resolve
    port2.postMessage(null)
  }).finally(() => port1.close())
}
