// Draws the logo in every size and format that the installers need. The results are committed.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { root } from './lib/run.mjs'
import { ensureBrowser, findBrowser } from './lib/test-browser.mjs'

const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512]
const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256]
/** The size of each kind of PNG entry in an ICNS file. */
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 }
/** A Mac icon fills 824 of its 1024 pixels. */
const MAC_MARGIN = 100 / 1024

const folder = join(root, 'resources', 'icons')
const logo = readFileSync(join(root, 'src-renderer', 'logo.svg'), 'utf8')

ensureBrowser()
const browser = await chromium.launch({ executablePath: findBrowser() })

async function png(size, margin = 0) {
  const page = await browser.newPage({ viewport: { width: size, height: size } })
  const padding = Math.round(size * margin)
  await page.setContent(`<style>body { margin: 0; padding: ${padding}px } svg { display: block }</style>${logo}`)
  return page.screenshot({ omitBackground: true })
}

/** A 6-byte header, 16 bytes about each image, and the images. */
async function ico() {
  const images = await Promise.all(WINDOWS_SIZES.map((size) => png(size)))
  let offset = 6 + 16 * images.length
  const entries = images.map(({ length }, i) => {
    const side = WINDOWS_SIZES[i] % 256
    const entry = Buffer.concat([Buffer.of(side, side, 0, 0, 1, 0, 32, 0)], 16)
    entry.writeUInt32LE(length, 8)
    entry.writeUInt32LE(offset, 12)
    offset += length
    return entry
  })
  return Buffer.concat([Buffer.of(0, 0, 1, 0, images.length, 0), ...entries, ...images])
}

/** The file and each image in it start with a tag and a length. */
async function icns() {
  const block = (tag, data) => {
    const head = Buffer.alloc(8, tag)
    head.writeUInt32BE(8 + data.length, 4)
    return Buffer.concat([head, data])
  }
  const images = Object.entries(MAC_SIZES).map(async ([tag, size]) => block(tag, await png(size, MAC_MARGIN)))
  return block('icns', Buffer.concat(await Promise.all(images)))
}

mkdirSync(folder, { recursive: true })
for (const size of LINUX_SIZES) writeFileSync(join(folder, `${size}x${size}.png`), await png(size))
writeFileSync(join(folder, 'icon.ico'), await ico())
writeFileSync(join(folder, 'icon.icns'), await icns())
await browser.close()
