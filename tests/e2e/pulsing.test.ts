import { csvParseRows } from 'd3-dsv'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { ExportDialog } from './pages/export-dialog'
import { PulseView } from './pages/pulse'
import type { Workbench } from './pages/workbench'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench()

const rod = (y: number) => ({ shape: { type: 'circle', radius: 0.2 }, position: [0, y], surface: { type: 'hard' } })
const twoRods = {
  ...oneCircle,
  name: 'Two rods',
  wave: { frequency: 343, soundSpeed: 343 },
  obstacles: [rod(0.4), rod(-0.4)],
  solver: { method: 'multipole' },
  probes: [
    [-1, 0],
    [1, 0.4],
    [0, 0.4],
  ],
}

/** As the browser decodes it: its count of frames, its width, and the share of pixels that two frames have alike. */
function inspectGif({ page }: Workbench, bytes: Buffer, pair: number[]) {
  return page.evaluate(
    async ([base64, frames]) => {
      const decoder = new ImageDecoder({
        type: 'image/gif',
        data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
      })
      const pixelsOf = async (frameIndex) => {
        const { image } = await decoder.decode({ frameIndex })
        const pixels = new Uint32Array(image.allocationSize() / 4)
        await image.copyTo(pixels)
        const width = image.codedWidth
        image.close()
        return { pixels, width }
      }
      const [a, b] = [await pixelsOf(frames[0]), await pixelsOf(frames[1])]
      const alike = a.pixels.filter((pixel, i) => pixel === b.pixels[i]).length / a.pixels.length
      return { count: decoder.tracks.selectedTrack.frameCount, width: a.width, alike }
    },
    [bytes.toString('base64'), pair],
  )
}

test('a pulse at two rods is synthesised, plays, is exported and goes out of date', async () => {
  const workbench = await open({ scene: twoRods, reducedMotion: 'no-preference' })
  const pulse = new PulseView(workbench)
  await pulse.open()
  // A low canvas makes the frames small, and so quick to compute and to save.
  await pulse.growDrawer()
  await pulse.enter('Periods', 0)
  expect(await pulse.drawer.getByRole('alert').innerText()).toContain('at least 1')
  await pulse.enter('Periods', 8)
  await pulse.enter('Tolerance', 0.01)
  expect(await pulse.run()).toMatch(/Done\s+Synthesised in .+ · estimated error/)

  // It plays unasked, in the harmonic field's place.
  const first = await pulse.picture()
  await expect.poll(() => pulse.picture(), { timeout: 30_000 }).not.toBe(first)
  expect(await workbench.canvas.coverage('field')).toBe(0)
  await pulse.press('Pause')
  const paused = await pulse.picture()
  await workbench.page.waitForTimeout(200)
  expect(await pulse.picture()).toBe(paused)

  await pulse.scrub(0.5)
  const [middle, frame] = [await pulse.picture(), await pulse.frame()]
  expect(await pulse.controls.getByRole('timer').innerText()).toBe('t = 11.66 ms')
  await workbench.page.keyboard.press('>')
  expect(await pulse.frame()).toBe(frame + 1)
  expect(await pulse.picture()).not.toBe(middle)
  await pulse.press('Previous frame')
  expect(await pulse.picture()).toBe(middle)
  await workbench.canvas.showField('Scattered')
  expect(await pulse.picture()).not.toBe(middle)
  await pulse.scrub(0.97)
  await pulse.press('Loop')
  await pulse.press('Play')
  await expect.poll(() => pulse.frame(), { timeout: 30_000 }).toBe(await pulse.lastFrame())
  await pulse.controls.getByRole('button', { name: 'Play', exact: true }).waitFor()

  await expect.poll(() => pulse.curves.count(), { timeout: 30_000 }).toBe(2)
  expect(await pulse.drawer.innerText()).toContain('No trace at P3')
  expect(await pulse.seekOnPlot(0.25)).toBeLessThan(3)
  expect(await pulse.frame()).toBe(frame / 2)
  await workbench.expectAccessible()

  await pulse.showPlot('Spectrum')
  await workbench.button('Export figure: Echo spectrum').click()
  const exporting = new ExportDialog(workbench)
  expect((await exporting.saveFigure('SVG')).bytes.toString()).toContain('Frequency (Hz)')
  await exporting.choose('Pulse frame')
  expect((await exporting.saveFigure('SVG')).bytes.toString()).toMatch(/t\s=\s5\.83\sms/)
  const traces = csvParseRows((await exporting.saveFile('Traces', 'CSV')).bytes.toString())
  expect(Number(traces.at(-1)![0])).toBeCloseTo(8 / 343, 8)

  const count = 2 * frame + 1
  const gif = await inspectGif(workbench, (await exporting.saveFile('Animation', 'GIF')).bytes, [0, frame])
  expect(gif).toMatchObject({ count, width: 960 })
  expect(gif.alike).toBeLessThan(0.9)
  const { 'times.csv': times, ...pngs } = unzipSync((await exporting.saveFile('Frames', 'ZIP')).bytes)
  expect(Object.keys(pngs)).toEqual(
    csvParseRows(strFromU8(times))
      .slice(1)
      .map(([name]) => name),
  )
  expect(Object.values(pngs).map((png) => Buffer.from(png).toString('latin1', 1, 4))).toEqual(Array(count).fill('PNG'))
  await exporting.close()

  await workbench.properties.enter('Frequency', 400)
  await workbench.page.getByText('Pulse out of date').waitFor()
  await workbench.results.solved()
  expect(await pulse.status.innerText()).toContain('Out of date')
  expect(await workbench.canvas.isGreyedOut('pulse')).toBe(true)
  expect(await pulse.slider.isDisabled()).toBe(true)
  expect(await workbench.button('Animation and data').isDisabled()).toBe(true)
})

test('one obstacle is marched, a run can be cancelled, and a refusal is explained', async () => {
  const workbench = await open({ scene: oneCircle })
  const pulse = new PulseView(workbench)
  await workbench.properties.choose('Method', 'Time marching')
  await workbench.page.getByRole('row', { name: 'Steps per period' }).waitFor()

  await workbench.menu('Solver', 'Pulse panel')
  await pulse.enter('Periods', 500)
  await workbench.menu('Solver', 'Run pulse')
  await pulse.drawer.getByRole('button', { name: 'Cancel' }).click()
  expect(await pulse.status.innerText()).toContain('Cancelled')
  await pulse.enter('Periods', '')
  await pulse.enter('Tolerance', 0.01)
  expect(await pulse.run()).toMatch(/Done\s+Marched/)
  expect(await pulse.drawer.innerText()).toContain('add a probe')
  expect(await workbench.canvas.coverage('pulse')).toBeGreaterThan(0.5)

  await workbench.properties.panel.getByRole('button', { name: 'Advanced' }).click()
  await workbench.properties.choose('Test source', 'Enclosed (exact test)')
  await pulse.drawer.getByText('not from enclosed sources').waitFor()
  expect(await workbench.button('Run').isDisabled()).toBe(true)
})
