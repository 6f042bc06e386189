import { join } from 'node:path'
import { inputError } from '@shared/input-error'
import { outlinesDxf } from '@shared/io/export/outlines-dxf'
import { outlinesSvg } from '@shared/io/export/outlines-svg'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { writeFolder } from '@main/cli/output-folder'
import { readScene } from '@main/cli/scene-input'
import { print, printable } from '@main/cli/terminal'

export async function run(args: Arguments): Promise<ExitStatus> {
  const folder = args.options.get('out')
  if (!folder) throw inputError('give the folder to write into, such as --out drawings')
  const scene = readScene(args)
  await writeFolder(folder, { 'outlines.dxf': outlinesDxf(scene), 'outlines.svg': outlinesSvg(scene) })
  print(printable(`Wrote ${join(folder, 'outlines.dxf')}, and outlines.svg beside it, in millimetres.`))
  return EXIT.done
}
