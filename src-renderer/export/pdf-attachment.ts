import type { jsPDF } from 'jspdf'

export interface Attachment {
  /** In ASCII, without brackets or backslashes. */
  name: string
  json: string
}

/** What jsPDF offers its plug-ins, which its types leave out. */
interface Writer {
  newObject(): number
  write(line: string): void
  putStream(stream: { data: string; objectId: number; additionalKeyValues: { key: string; value: string }[] }): void
}

const isWriter = (internal: object): internal is Writer =>
  ['newObject', 'write', 'putStream'].every((name) => name in internal)

/** Embeds a file, which viewers list among the attachments (ISO 32000-1, section 7.11.4). jsPDF has no call for it. */
export function attach({ internal }: jsPDF, { name, json }: Attachment): void {
  if (!isWriter(internal)) throw new Error('The scene could not be attached to the PDF.')
  // jsPDF takes a stream as a string with one character for each byte.
  const data = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte)).join('')
  let specification = 0
  internal.events.subscribe('postPutResources', () => {
    const objectId = internal.newObject()
    const additionalKeyValues = [
      { key: 'Type', value: '/EmbeddedFile' },
      { key: 'Subtype', value: '/application#2Fjson' },
      { key: 'Params', value: `<< /Size ${data.length} >>` },
    ]
    internal.putStream({ data, objectId, additionalKeyValues })
    internal.write('endobj')
    specification = internal.newObject()
    internal.write(`<< /Type /Filespec /F (${name}) /UF (${name}) /EF << /F ${objectId} 0 R >> >>`)
    internal.write('endobj')
  })
  internal.events.subscribe('putCatalog', () =>
    internal.write(`/Names << /EmbeddedFiles << /Names [(${name}) ${specification} 0 R] >> >>`),
  )
}
