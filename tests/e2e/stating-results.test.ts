import { inflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { ExportDialog } from './pages/export-dialog'
import { PulseView } from './pages/pulse'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

const lit = {
  format: 1,
  name: 'Lit rod',
  wave: { frequency: 1000, soundSpeed: 343 },
  source: { type: 'point', position: [0, 0] },
  obstacles: [{ shape: { type: 'circle', radius: 0.2 }, position: [1, 0], surface: { type: 'hard' } }],
  probes: [[1.3, 0.1]],
}
const LONG_NAME = 'Steel strut of 40 mm with a lined nose and a tail fairing, second try, Ø θ'
const pinned = (name, wave, direction, obstacle) => ({
  name,
  scene: { format: 1, wave, source: { type: 'plane', direction }, obstacles: [obstacle] },
  errorEstimate: 5e-5,
  crossSection: { scattering: 1, absorption: 0, extinction: 1 },
  farField: Array.from({ length: 72 }, (_, i) => [0.5 + 0.3 * Math.cos((i * Math.PI) / 12), 0]),
})
const wedge = {
  shape: {
    type: 'polygon',
    points: [
      [0, 0],
      [0.123456789, 0],
      [0, 0.05],
    ],
  },
  surface: { type: 'impedance', resistance: 2.5 },
}
const compared = {
  ...oneCircle,
  name: 'Compared',
  pins: [pinned('In water', { frequency: 3000, soundSpeed: 1481 }, 30, wedge)],
}

async function solved(scene) {
  const workbench = await open({ scene })
  await workbench.results.solved()
  return { workbench, page: workbench.page, results: workbench.results, exporting: new ExportDialog(workbench) }
}

async function type(field, text: string) {
  await field.click()
  await field.press('ControlOrMeta+a')
  await field.pressSequentially(text)
  await field.press('Enter')
}

const textbox = (owner, name: string) => owner.getByRole('textbox', { name, exact: true })
const label = async ({ dialog }: ExportDialog, name: string) =>
  (await textbox(dialog, name).inputValue()).replaceAll('\u00a0', ' ')

async function sweepOnce(workbench) {
  await workbench.button('Sweep').click()
  await workbench.page.getByRole('combobox', { name: 'Sweep over' }).selectOption({ label: 'Frequency' })
  for (const end of ['from', 'to']) await type(textbox(workbench.page, `Sweep frequency: ${end}`), '1 kHz')
  await workbench.button('Run sweep').click()
  await workbench.page.getByRole('status', { name: 'Sweep status' }).filter({ hasText: 'Done' }).waitFor()
  return workbench.page.getByRole('region', { name: 'Analysis' }).locator('option').allInnerTexts()
}

test('a point source has its backscatter toward it, and a probe’s levels name their references', async () => {
  const { workbench, results, exporting } = await solved(lit)
  // From the series for a hard circle.
  expect(await results.level('Backscatter')).toBe(-16.77)
  expect(await results.panel.getByRole('table', { name: 'Levels at the probes' }).innerText()).toMatch(
    /dB re \|u\| = 1.*dB re incident.*Insertion loss.*−27\.9\s+−12\.[12]\s+12\.[12]/s,
  )
  await results.pin('Rod')
  expect((await results.pinnedNumbers())[0].slice(0, 2)).toEqual([-16.77, -10.44])

  expect((await sweepOnce(workbench)).join()).toMatch(/Backscatter.*Insertion loss at/s)
  const csv = (await workbench.download(() => workbench.button('Save the sweep as CSV').click())).bytes.toString()
  expect(csv).toMatch(/insertion loss \(dB\)\n.*,-16\.7[67]\d*,.*,12\.1\d*\n$/)
  await workbench.button('Sweep').click()

  await exporting.open()
  const report = (await exporting.saveFile('Report', 'HTML')).bytes.toString()
  for (const words of ['−16.77 dB re 1 m', 'Backscatter is toward 180°', 'Level (dB re incident)', '>12.15<'])
    expect(report).toContain(words)
  await exporting.close()
})

test('a sweep of enclosed sources offers no backscatter and no cross section', async () => {
  const { workbench } = await solved({ ...lit, source: { type: 'enclosed', positions: [[1, 0]] } })
  const offered = (await sweepOnce(workbench)).join()
  expect(offered).toContain('Radiated')
  expect(offered).not.toMatch(/scatter|cross section|Insertion/i)
  await workbench.button('Sweep').click()
})

test('a pulse’s times do not move with the zoom, and their zero is stated', async () => {
  const { workbench, page, exporting } = await solved({ ...oneCircle, solver: { method: 'multipole' } })
  const pulse = new PulseView(workbench)
  await pulse.open()
  async function echoTime() {
    expect(await pulse.run()).toContain('Time zero: the signal starts to pass')
    await exporting.open()
    const { times, echo } = JSON.parse((await exporting.saveFile('Pulse', 'JSON')).bytes.toString())
    await exporting.close()
    return times[echo.trace.indexOf(Math.min(...echo.trace))]
  }
  const before = await echoTime()
  const picture = await pulse.picture()
  await page.mouse.move(650, 250)
  await page.mouse.wheel(0, 900)
  await expect.poll(() => pulse.picture(), { timeout: 30_000 }).not.toBe(picture)
  expect(await echoTime()).toBeCloseTo(before, 9)
  await pulse.open()
}, 240_000)

test('a far field’s caption and arrow give only what holds for its pins too', async () => {
  const { workbench, exporting } = await solved(compared)
  await exporting.open()
  await exporting.choose('Far field')
  expect(await label(exporting, 'Subtitle')).toBe('Scattering width in dB re 1 m · estimated error at most 5.0 × 10⁻⁵')
  expect(await label(exporting, 'Legend 1')).toBe('Base design: k = 2 m⁻¹, wave travelling at 0°')
  expect(await label(exporting, 'Legend 2')).toBe('In water: 3000 Hz, c = 1481 m/s, wave travelling at 30°')
  await exporting.close()
  const arrow = workbench.results.plot.locator('.traceincidence')
  await workbench.results.curves.first().waitFor({ state: 'attached' })
  expect(await arrow.count()).toBe(0)

  await workbench.button('Hide In water').click()
  await arrow.waitFor({ state: 'attached' })
  await exporting.open()
  expect(await label(exporting, 'Subtitle')).toContain('k = 2 m⁻¹ · wave travelling at 0°')
  await exporting.close()
})

test('edited labels and colour ranges stay with their own figure and scene', async () => {
  const { workbench, page, exporting } = await solved(oneCircle)
  const autoRange = page.getByRole('button', { name: 'Auto range' })
  await workbench.canvas.fieldDrawn()
  await type(textbox(page, 'Colour bar maximum'), '77')
  await autoRange.waitFor()
  await exporting.open()
  await exporting.choose('Far field')
  await type(textbox(exporting.dialog, 'Title'), 'Mine')
  await type(textbox(exporting.dialog, 'Legend 1'), 'Steel')
  await exporting.choose('Field')
  expect(await label(exporting, 'Title')).toBe('One circle')
  const showsRange = async () => (await exporting.saveFigure('SVG')).bytes.toString().includes('>60<')
  expect(await showsRange()).toBe(true)
  await exporting.dialog.getByRole('combobox', { name: 'Field' }).selectOption({ label: 'Scattered' })
  expect(await showsRange()).toBe(false)
  await exporting.choose('Far field')
  expect(await label(exporting, 'Title')).toBe('Mine')
  await exporting.close()

  await solved({ ...oneCircle, wave: { wavenumber: 1 } })
  await workbench.canvas.fieldDrawn()
  expect(await autoRange.count()).toBe(0)
  await exporting.open()
  expect([await label(exporting, 'Title'), await label(exporting, 'Legend 1')]).toEqual([
    'One circle',
    'Finite differences',
  ])
  await exporting.close()
})

test('a report describes each pin, and both formats carry the whole scene', async () => {
  const scene = { ...compared, description: 'Ø 40 mm, θ < 5° & 音' }
  const { exporting } = await solved(scene)
  await exporting.open()
  const html = (await exporting.saveFile('Report', 'HTML')).bytes.toString()
  const described = html.slice(html.indexOf('<h3>In water'), html.indexOf('<h2>Conventions'))
  for (const words of ['<svg', '1481 m/s', 'toward 30°', 'Polygon of 3 points', '123.5', 'z = 2.5'])
    expect(described).toContain(words)
  expect(JSON.parse(decodeURIComponent(/href="data:application\/json[^,]*,([^"]*)"/.exec(html)[1]))).toEqual(scene)

  const pdf = (await exporting.saveFile('Report', 'PDF')).bytes.toString('latin1')
  expect(pdf).toMatch(/\/EmbeddedFiles <<\s+\/Names \[\s+\(report.scene.json\)/)
  const [, stream] = /\/Type \/EmbeddedFile\n.*?\nstream\n(.*?)\nendstream/s.exec(pdf)
  expect(JSON.parse(inflateSync(Buffer.from(stream, 'latin1')).toString())).toEqual(scene)
  await exporting.close()
})

test('pins show their whole names, and keep their lines when another is deleted', async () => {
  const pins = ['A', 'B', LONG_NAME].map((name, i) => pinned(name, { wavenumber: 3 + i }, 0, wedge))
  const { workbench, results } = await solved({ ...compared, pins })
  const section = results.section('Pins')
  const isWhole = (name) => name.scrollWidth <= name.clientWidth && name.getBoundingClientRect().right <= innerWidth
  expect(await section.getByText(LONG_NAME).evaluate(isWhole)).toBe(true)

  const swatches = () => section.locator('tbody th svg').evaluateAll((all) => all.map(({ innerHTML }) => innerHTML))
  const curveOf = (index) => results.plot.locator(`.tracepin${index} .js-line`).getAttribute('style')
  const [first, ...rest] = await swatches()
  const curve = await curveOf(1)
  await workbench.button('Delete A').click()
  expect(await swatches()).toEqual(rest)
  await expect.poll(() => curveOf(0), { timeout: 30_000 }).toBe(curve)
  await results.pin('New')
  expect(await swatches()).toEqual([rest[0], rest[1], first])
  expect((await workbench.save()).pins.map(({ line }) => line)).toEqual([1, 2, 0])
  await workbench.expectAccessible()
})

test('a grid prints with node lines in all of its patches, or in none', async () => {
  const { exporting } = await solved({
    ...oneCircle,
    wave: { wavenumber: 1 },
    obstacles: [wedge, { ...wedge, position: [8, 0] }],
    solver: { tolerance: 1e-2 },
  })
  await exporting.open()
  const { grids } = JSON.parse((await exporting.saveFile('Result', 'JSON')).bytes.toString())
  const patches = grids[0].patches + grids[1].patches
  const { degree } = grids[0]
  await exporting.choose('Figure')
  await exporting.choose('Grid')
  const lineCounts = []
  for (const width of ['120', '1200']) {
    await type(textbox(exporting.dialog, 'Width in mm'), width)
    const svg = (await exporting.saveFigure('SVG')).bytes.toString()
    const gridPaths = svg
      .match(/<path [^>]*>/g)
      .filter((path) => /#7f96b8|stroke-linejoin="round"/.test(path) && path.split('M').length > patches)
    expect(svg.includes('Node lines')).toBe(width === '1200')
    lineCounts.push(gridPaths.join('').split('M').length - 1)
  }
  expect(lineCounts).toEqual([4 * patches, 2 * (degree + 1) * patches])
  await exporting.close()
})
