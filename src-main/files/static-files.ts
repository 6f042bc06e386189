import { lookup } from 'mrmime'
import { readFile } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'
import { CONTENT_SECURITY_POLICY } from './content-security-policy'

export interface Reply {
  status: number
  headers: Record<string, string>
  body: Uint8Array<ArrayBuffer> | string
}

function reply(status: number, type: string, body: Reply['body']): Reply {
  const headers = {
    'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-cache',
  }
  return { status, headers, body }
}

/** The file that a URL names, or null if the URL is malformed or leads out of the folder. */
function fileAt(folder: string, url: string): string | null {
  try {
    const path = decodeURIComponent(new URL(url, 'http://localhost').pathname)
    const file = join(folder, path === '/' ? 'index.html' : path)
    return file.startsWith(folder + sep) ? file : null
  } catch {
    return null
  }
}

/** Answers a request for a file of the built workbench, and for nothing else. */
export async function replyWithFile(folder: string, method: string, url: string): Promise<Reply> {
  if (method !== 'GET' && method !== 'HEAD') return reply(405, 'text/plain', 'Method not allowed')
  const file = fileAt(resolve(folder), url)
  const body = file && (await readFile(file).catch(() => null))
  if (!file || !body) return reply(404, 'text/plain', 'Not found')
  return reply(200, lookup(file) ?? 'application/octet-stream', body)
}
