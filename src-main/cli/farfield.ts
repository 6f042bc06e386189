#!/usr/bin/env node
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'
import { isMainThread } from 'node:worker_threads'

// Parsing and compiling the bundle is a fifth of a small solve, and Node 20 keeps no compiled code between runs. So the
// chunks are loaded here with the bytecode that the build saved. V8 ignores bytecode from another version.

const loaded = new Map<string, { exports: unknown }>()
const scripts = new Map<string, Script>()

function load(name: string): unknown {
  if (!name.startsWith('./')) return process.getBuiltinModule(name)
  const known = loaded.get(name)
  if (known) return known.exports
  const filename = join(__dirname, name)
  const saved = `${filename}.bytecode`
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`
  const script = new Script(source, { filename, cachedData: existsSync(saved) ? readFileSync(saved) : undefined })
  scripts.set(saved, script)
  const module = { exports: {} }
  loaded.set(name, module)
  script.runInThisContext()(module.exports, load, module, filename, __dirname)
  return module.exports
}

if (isMainThread && process.env.FARFIELD_SAVE_BYTECODE) {
  process.on('exit', () => scripts.forEach((script, file) => writeFileSync(file, script.createCachedData())))
}
load(isMainThread ? './main.js' : './helper.js')
