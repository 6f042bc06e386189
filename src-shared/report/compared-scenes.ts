import type { Pin } from '@shared/document/document'
import { toleranceOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { layoutIssues } from '@shared/model/layout'
import { METHOD_LABELS } from '@shared/text/method-names'
import { formatScientific } from '@shared/units/format'
import { text, warning, type Block } from './report'
import { sceneBlocks } from './scene-section'

/** The scene of each pin or variant in full. `drawingOf` gives the figure of one. */
export async function comparedSceneBlocks(
  designs: readonly Pick<Pin, 'name' | 'scene'>[],
  drawingOf: (scene: Scene) => Promise<Block[]>,
): Promise<Block[]> {
  const blocks: Block[] = []
  for (const { name, scene } of designs) {
    blocks.push({ kind: 'subheading', text: name })
    // Only a file that was edited by hand has such a pin.
    const issue = layoutIssues(scene).at(0)
    if (issue) blocks.push(warning(`Its scene cannot be solved: ${issue.message}.`))
    else blocks.push(...(await drawingOf(scene)), ...sceneBlocks(scene), text(solverText(scene)))
  }
  return blocks
}

function solverText(scene: Scene): string {
  const method = scene.solver?.method ?? 'auto'
  const chosen = method === 'auto' ? 'chosen automatically' : METHOD_LABELS[method]
  return `Tolerance: ${formatScientific(toleranceOf(scene))}. Method: ${chosen}.`
}
