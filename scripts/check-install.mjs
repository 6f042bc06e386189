// Installs the last commit in each way that the manual gives, and runs the command from there. It takes minutes.
import { execSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ensureDependencies } from './lib/dependencies.mjs'
import { root } from './lib/run.mjs'

ensureDependencies()
const { checkInstalled } = await import('./lib/installed-command.mjs')

const onWindows = process.platform === 'win32'
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'farfield-')))
const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 'pipe', 'inherit'] })

function emptyFolder(name) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  return folder
}

/** Windows links a command by a batch file, which only a shell can start. */
function check(modules, links) {
  const folder = join(modules, 'farfield')
  const link = join(links, 'farfield')
  run(`"${link}" --version`, scratch)
  return checkInstalled(folder, onWindows ? [process.execPath, join(folder, 'out', 'cli', 'farfield.js')] : [link])
}

async function installInProject(name, source) {
  const project = emptyFolder(`${name} project`)
  writeFileSync(join(project, 'package.json'), '{}')
  run(`npm install "${source}"`, project)
  await check(join(project, 'node_modules'), join(project, 'node_modules', '.bin'))
  console.log(`From a ${name}, into a project: it works.`)
}

async function installGlobally(name, source) {
  const prefix = emptyFolder(`${name} prefix`)
  run(`npm install --global --prefix "${prefix}" "${source}"`, scratch)
  await check(join(prefix, onWindows ? '' : 'lib', 'node_modules'), join(prefix, onWindows ? '' : 'bin'))
  console.log(`From a ${name}, globally: it works.`)
}

try {
  const clone = emptyFolder('clone')
  run(`git clone --quiet "${join(root, '.git')}" .`, clone)
  const [{ filename }] = JSON.parse(run('npm pack --json', clone))
  const sources = { tarball: join(clone, filename), 'git URL': `git+${pathToFileURL(clone)}` }
  for (const [name, source] of Object.entries(sources)) {
    await installInProject(name, source)
    await installGlobally(name, source)
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
