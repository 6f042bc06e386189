import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { CONTENT_SECURITY_POLICY } from '@main/files/content-security-policy'
import { COMMAND, farfield } from './support/command'

let server, url

beforeAll(async () => {
  server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] })
  ;[url] = await once(createInterface({ input: server.stdout }), 'line')
})
afterAll(() => void server.kill())

test('it prints a loopback address and serves the workbench there under the policy', async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  const page = await fetch(`${url}?any=query`)
  expect(page.headers.get('Content-Type')).toBe('text/html; charset=utf-8')
  expect(page.headers.get('Content-Security-Policy')).toBe(CONTENT_SECURITY_POLICY)
  expect(await page.text()).toContain('<script type="module"')
})

test('the policy allows no eval, inline script or other origin', () => {
  expect(CONTENT_SECURITY_POLICY).toContain("default-src 'none'; script-src 'self' 'wasm-unsafe-eval';")
  expect(CONTENT_SECURITY_POLICY).not.toMatch(/https?:|\*/)
})

test.each(['missing.js', 'assets', '..%2Fcli%2Ffarfield.js', '..%5Ccli%5Cfarfield.js', '%', '%00'])(
  '/%s is not found',
  async (path) => expect((await fetch(url + path)).status).toBe(404),
)

test('it accepts no uploads', async () => {
  expect((await fetch(url, { method: 'POST', body: 'x' })).status).toBe(405)
})

test('a port in use is named', () => {
  const { port } = new URL(url)
  expect(farfield('serve', '--port', port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`port ${port} is in use`),
  })
})
