import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import typescript from 'typescript'
import { alias } from './aliases.mjs'

const ENDINGS = ['', '.ts', '/index.ts']
const SOURCE_FILE = /\.(ts|vue|m?js)$/
const VUE_SCRIPT = /<script\b.*?<\/script>/gs
/** The compiler erases these, so they cannot make a module run before one that it needs. */
const TYPE_IMPORT = /^(import|export) type (\{[^}]*\}|\w+) from .*$/gm

/** The project's source file that an import names. A package, an asset or a worker gives undefined. */
function resolveImport(specifier, importer) {
  const [head, ...rest] = specifier.split('/')
  const folder = head.startsWith('.') ? join(dirname(importer), head) : alias[head]
  if (!folder) return undefined
  return ENDINGS.map((ending) => join(folder, rest.join('/') + ending)).find(
    (path) => SOURCE_FILE.test(path) && existsSync(path),
  )
}

/** Each file's imports, with the time of the change that they reflect, since an editor keeps ESLint running. */
const cache = new Map()

function importsOf(path) {
  const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs
  if (modified === undefined) return []
  if (cache.get(path)?.modified !== modified) {
    const text = readFileSync(path, 'utf8')
    const code = path.endsWith('.vue') ? (text.match(VUE_SCRIPT) ?? []).join('\n') : text
    const { importedFiles } = typescript.preProcessFile(code.replace(TYPE_IMPORT, ''))
    cache.set(path, { modified, imports: importedFiles.flatMap(({ fileName }) => resolveImport(fileName, path) ?? []) })
  }
  return cache.get(path).imports
}

/** A chain of imports from one file to another, both included, or undefined if there is none. */
function findChain(from, to, visited) {
  if (from === to) return [to]
  if (visited.has(from)) return undefined
  visited.add(from)
  for (const next of importsOf(from)) {
    const chain = findChain(next, to, visited)
    if (chain) return [from, ...chain]
  }
  return undefined
}

/** An ESLint rule that refuses a static or dynamic import which leads back to the importing file. */
export const noImportCycles = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'This import closes a cycle: {{chain}}.' } },
  create(context) {
    const visited = new Set()

    function check({ source, importKind, exportKind }) {
      if (typeof source?.value !== 'string' || importKind === 'type' || exportKind === 'type') return
      const imported = resolveImport(source.value, context.filename)
      const files = imported && findChain(imported, context.filename, visited)
      if (!files) return
      const chain = files.map((path) => relative(context.cwd, path)).join(' → ')
      context.report({ node: source, messageId: 'cycle', data: { chain } })
    }

    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check }
  },
}
