import { inflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { ExportDialog } from './pages/export-dialog'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

const NAME = 'Strut θ <b>&</b> co'
const LONG = Array.from({ length: 24 }, (_, i) => `word${i}`).join(' ')
const scene = {
  format: 1,
  name: NAME,
  wave: { wavenumber: 3 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'ellipse', semiAxes: [1, 0.5] }, surface: { type: 'hard' } }],
}

async function solved() {
  const workbench = await open({ scene, colorScheme: 'dark' })
  await workbench.results.solved()
  return { workbench, exporting: new ExportDialog(workbench) }
}

/** The lines of an SVG as the browser lays them out, in points. */
const linesOf = (page, svg) =>
  page.evaluate((markup) => {
    const root = document.body.appendChild(new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement)
    const frame = root.getBoundingClientRect()
    const lines = Array.from(root.querySelectorAll('text'), (text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect()
      const isInside = left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom
      const { a, b } = text.getScreenCTM()
      return {
        text: text.textContent,
        isInside,
        size: 0.75 * Math.hypot(a, b) * parseFloat(getComputedStyle(text).fontSize),
      }
    })
    root.remove()
    return lines
  }, svg.toString())

const streamsOf = (pdf) =>
  Array.from(pdf.toString('latin1').matchAll(/\nstream\n(.*?)\nendstream/gs), ([, data]) =>
    data.startsWith('x') ? inflateSync(Buffer.from(data, 'latin1')).toString('latin1') : data,
  ).join('\n')

test('figures have the size asked for, and their text is whole, plain and of its point size', async () => {
  const { workbench, exporting } = await solved()
  await exporting.open()
  await exporting.enter('Width in mm', 101.6)
  await exporting.enter('Height in mm', 127)
  await exporting.enter('Legend 1', LONG)

  const svg = await exporting.saveFigure('SVG')
  expect(svg.name).toBe('strut-θ-b-b-co-far-field.svg')
  const lines = await linesOf(workbench.page, svg.bytes)
  expect(lines.filter(({ isInside }) => !isInside)).toEqual([])
  expect(lines.map(({ text }) => text).join(' ')).toContain(LONG)
  expect(lines.find(({ text }) => text === NAME).size).toBeCloseTo(10, 1)
  expect(lines.find(({ text }) => text === '90°').size).toBeCloseTo(9, 1)

  const pdf = (await exporting.saveFigure('PDF')).bytes
  const [, width, height] = /MediaBox \[0 0 (\S+) (\S+?)\]/.exec(pdf.toString('latin1')).map(Number)
  expect([width, height]).toEqual([expect.closeTo(288), expect.closeTo(360)])
  expect(pdf.includes('/FontFile2')).toBe(true)
  expect(pdf.includes('/Subtype /Image')).toBe(false)
  // θ is among the glyphs that the file maps back to Unicode.
  expect(streamsOf(pdf)).toMatch(/beginbfrange.*<03b8>/is)

  await exporting.choose('Field')
  await exporting.enter('Resolution in dpi', 127)
  const png = (await exporting.saveFigure('PNG')).bytes
  expect([png.readUInt32BE(16), png.readUInt32BE(20), png.readUInt32BE(png.indexOf('pHYs') + 4)]).toEqual([
    508, 635, 5000,
  ])
  const corner = await workbench.page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0)
      return [...context.getImageData(0, 0, 1, 1).data]
    },
    [...png],
  )
  expect(corner).toEqual([255, 255, 255, 255])
  await exporting.close()
})

test('one click verifies and reports; a result that is out of date cannot be exported', async () => {
  const { workbench, exporting } = await solved()
  const { page } = workbench
  const { bytes } = await workbench.download(() => workbench.menu('File', 'Make HTML report…'))
  const report = await page.evaluate((html) => {
    const root = new DOMParser().parseFromString(html, 'text/html')
    const count = (selector) => root.querySelectorAll(selector).length
    return {
      title: root.querySelector('h1').textContent,
      text: root.body.textContent,
      figures: count('figure svg'),
      foreign: count('b, script, link, [src]'),
    }
  }, bytes.toString())
  expect(report).toMatchObject({ title: NAME, figures: 4, foreign: 0 })
  expect(report.text).toContain('Agrees with boundary integrals')
  expect(report.text).toContain(`Farfield ${version}`)

  await exporting.dialog.waitFor({ state: 'detached' })
  await workbench.button('Auto-solve').click()
  await workbench.properties.enter('Wavenumber', 2)
  await workbench.menu('File', 'Export geometry…')
  await exporting.choose('Far field')
  expect(await exporting.dialog.getByRole('alert').innerText()).toContain('out of date')
  await exporting.choose('Report and data')
  // The outlines are of the scene as it is drawn, and need no result.
  expect(await exporting.dialog.getByRole('button', { name: /^Save (?!\w+: Outlines)/, disabled: false }).count()).toBe(
    0,
  )
})
