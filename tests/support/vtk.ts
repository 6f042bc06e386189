/** The numbers that follow a line of a binary legacy VTK file. They are integers unless the line says otherwise. */
export function vtkNumbers(file: Uint8Array, line: string, count: number): number[] {
  const bytes = Buffer.from(file)
  const found = bytes.indexOf(`\n${line}\n`)
  if (found < 0) throw new Error(`The file has no line "${line}".`)
  const start = found + line.length + 2
  return Array.from({ length: count }, (_, i) => {
    if (line.endsWith('double')) return bytes.readDoubleBE(start + 8 * i)
    return line.endsWith('float') ? bytes.readFloatBE(start + 4 * i) : bytes.readInt32BE(start + 4 * i)
  })
}
