import type { Locator } from 'playwright-core'
import type { Workbench } from './workbench'

/** The Pulse tab, and the playback controls over the canvas. */
export class PulseView {
  readonly drawer: Locator
  readonly controls: Locator
  readonly slider: Locator
  readonly status: Locator

  constructor(private readonly workbench: Workbench) {
    this.drawer = workbench.page.getByRole('region', { name: 'Analysis' })
    this.controls = workbench.page.getByRole('group', { name: 'Playback' })
    this.slider = this.controls.getByRole('slider', { name: 'Time' })
    this.status = this.drawer.getByRole('status', { name: 'Pulse status' })
  }

  open() {
    return this.workbench.button('Pulse').click()
  }

  /** To the greatest height that it takes. */
  async growDrawer() {
    const { mouse } = this.workbench.page
    await this.drawer.getByRole('separator').hover()
    await mouse.down()
    await mouse.move(600, 0)
    await mouse.up()
  }

  async enter(name: string, value: string | number) {
    await this.drawer.getByRole('textbox', { name }).fill(String(value))
    await this.workbench.page.keyboard.press('Enter')
  }

  choose(name: string, label: string) {
    return this.drawer.getByRole('combobox', { name }).selectOption({ label })
  }

  /** Gives the status once the run has ended, however it did. */
  async run() {
    await this.workbench.button('Run').click()
    await this.status.and(this.drawer.locator('[aria-busy=false]')).waitFor()
    return this.status.innerText()
  }

  press(name: string) {
    return this.controls.getByRole('button', { name, exact: true }).click()
  }

  async frame() {
    return Number(await this.slider.inputValue())
  }

  async lastFrame() {
    return Number(await this.slider.getAttribute('max'))
  }

  /** To a share of the whole time. */
  async scrub(share: number) {
    await this.slider.fill(String(Math.round(share * (await this.lastFrame()))))
  }

  /** A checksum of the pulse's layer of the canvas. */
  picture() {
    return this.workbench.page.locator('[data-layer=pulse]').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
      return new Int32Array(data.buffer).reduce((sum, pixel) => (Math.imul(sum, 31) + pixel) | 0)
    })
  }

  showPlot(name: 'Probes' | 'Echo' | 'Spectrum') {
    return this.drawer.getByRole('radio', { name }).check()
  }

  get curves() {
    return this.drawer.locator('.scatterlayer .js-line')
  }

  /** Clicks the plot at a share of its time axis, and gives how far from there the cursor then stands, in pixels. */
  async seekOnPlot(share: number) {
    const axes = (await this.drawer.locator('.nsewdrag').boundingBox())!
    const x = axes.x + share * axes.width
    await this.workbench.page.mouse.click(x, axes.y + axes.height / 2)
    return Math.abs((await this.drawer.locator('[data-time-cursor]').boundingBox())!.x - x)
  }
}
