import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const HEADING = 'The files in this folder hold code or fonts from the packages below, each under its own licence.'
const RULE = `\n\n${'='.repeat(80)}\n`
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i
const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/
/** Plotly comes bundled with packages of its own, which leave their paths in its code. */
const INNER_PACKAGE = /"node_modules\/((?:@[^/"]+\/)?[^/"]+)\/[^"]+"\(/g

function noticeOf(folder, inner) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license, author } = JSON.parse(read('package.json'))
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file))
  if (files.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`)
  const texts = files.length > 0 ? files.sort().map(read) : [`By ${author?.name ?? author ?? 'its authors'}.`]
  const holds = inner.size > 0 ? [`It includes, under their own licences: ${[...inner].sort().join(', ')}.`] : []
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts, ...holds].join('\n\n')
}

/**
 * Makes two plugins. `write` puts beside a bundle the licences of the packages that ended up in it. Workers are
 * bundled separately, and `collect` adds theirs.
 */
export function thirdPartyNotices() {
  const packages = new Map()

  function note(path, code) {
    const folder = path.replace('\0', '').match(PACKAGE_FOLDER)?.[0]
    if (!folder) return
    const inner = packages.get(resolve(folder)) ?? new Set()
    for (const [, name] of code?.matchAll(INNER_PACKAGE) ?? []) inner.add(name)
    packages.set(resolve(folder), inner)
  }

  function plugin(finish) {
    let root
    return {
      name: 'third-party-notices',
      enforce: 'post',
      configResolved: (config) => void (root = config.root),
      generateBundle(_options, bundle) {
        for (const { modules = {}, originalFileNames = [] } of Object.values(bundle)) {
          for (const [id, { code }] of Object.entries(modules)) note(id, code)
          for (const asset of originalFileNames) note(resolve(root, asset))
        }
        finish?.(this)
      },
    }
  }

  function emit(context) {
    const notices = [...packages].map(([folder, inner]) => noticeOf(folder, inner)).sort()
    const source = `${[HEADING, ...notices].join(RULE)}\n`
    context.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source })
  }

  return { collect: plugin(), write: plugin(emit) }
}
