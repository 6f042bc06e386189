import type { Page } from 'playwright-core'

/** In pixels from the middle of the canvas, with y up as in the scene. */
export type Spot = [number, number]

export class CanvasArea {
  constructor(private readonly page: Page) {}

  private get surface() {
    return this.page.getByRole('application', { name: 'Scene canvas' })
  }

  private layer(id: string) {
    return this.surface.locator(`[data-layer=${id}]`)
  }

  async moveTo([x, y]: Spot, steps = 1) {
    const box = (await this.surface.boundingBox())!
    await this.page.mouse.move(box.x + box.width / 2 + x, box.y + box.height / 2 - y, { steps })
  }

  async click(...spots: Spot[]) {
    for (const spot of spots) {
      await this.moveTo(spot)
      await this.page.mouse.down()
      await this.page.mouse.up()
    }
  }

  async drag(from: Spot, to: Spot, beforeRelease?: () => Promise<unknown>) {
    await this.moveTo(from)
    await this.page.mouse.down()
    await this.moveTo(to, 5)
    await beforeRelease?.()
    await this.page.mouse.up()
  }

  /** A drag through several spots. */
  async stroke([first, ...rest]: Spot[]) {
    await this.moveTo(first)
    await this.page.mouse.down()
    for (const spot of rest) await this.moveTo(spot, 2)
    await this.page.mouse.up()
  }

  async holding(key: string, action: () => Promise<unknown>) {
    await this.page.keyboard.down(key)
    await action()
    await this.page.keyboard.up(key)
  }

  async keys(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  /** What a screen reader hears of the selection. */
  narration() {
    return this.page.locator('[data-narration]').textContent()
  }

  /** The gallery, or the panel of an array or a fillet. */
  dialog(name: 'Shape gallery' | 'Array' | 'Fillet') {
    const dialog = this.page.getByRole('dialog', { name })
    return {
      dialog,
      choose: (option: string) => dialog.getByRole('radio', { name: option, exact: true }).check(),
      press: (button: string) => dialog.getByRole('button', { name: button, exact: true }).click(),
      warning: () => dialog.getByRole('status').innerText(),
      async enter(fields: Record<string, string | number>) {
        for (const [label, value] of Object.entries(fields)) {
          const field = dialog.getByRole('textbox', { name: label, exact: true })
          await field.fill(String(value))
          await field.press('Enter')
        }
      },
    }
  }

  pickTool(name: string) {
    return this.page.getByRole('toolbar', { name: 'Tools' }).getByRole('button', { name, exact: true }).click()
  }

  showField(part: 'Total' | 'Scattered' | 'Off') {
    return this.page.getByRole('radio', { name: part }).check()
  }

  fieldDrawn() {
    return this.page.locator('main:has([data-layer=field]:not(.stale)) figure[aria-busy=false]').waitFor()
  }

  isGreyedOut(id: string) {
    return this.layer(id).evaluate((canvas) => getComputedStyle(canvas).filter.includes('grayscale'))
  }

  /** The share of a layer's pixels that are painted. */
  coverage(id: string) {
    return this.layer(id).evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
      let painted = 0
      for (let i = 3; i < data.length; i += 4) if (data[i] > 0) painted++
      return painted / (data.length / 4)
    })
  }

  /** Red, green, blue and alpha. */
  colourAt(id: string, spot: Spot) {
    return this.layer(id).evaluate(
      (canvas: HTMLCanvasElement, [x, y]) => [
        ...canvas
          .getContext('2d')!
          .getImageData(canvas.width / 2 + x * devicePixelRatio, canvas.height / 2 - y * devicePixelRatio, 1, 1).data,
      ],
      spot,
    )
  }
}
