import type { SceneDocument } from '@shared/document/document'
import { bindingsOf } from '@shared/document/formulas'
import { definitionsFor } from '@shared/document/parameter-edits'
import { rebind } from '@shared/document/rebind'
import { resolve } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { bodyOf, indicesOf, type Item } from './items'
import { keptRevolved } from './revolved'
import { useSceneStore } from './scene-store'
import { bodiesAmong } from './copies'
import { asObstacle } from './part-edits'

/** A document of only these obstacles and probes, as they are written, and the parameters that they need. */
export function excerptOf(items: readonly Item[]): SceneDocument {
  const { document, scene } = useSceneStore()
  const { format, wave, source } = scene
  const obstacles = bodiesAmong(items).flatMap((item) => {
    const written = document.obstacles[item.index]
    const body = bodyOf(scene, item)
    const part = item.part === undefined ? undefined : written.parts?.[item.part]
    // A part's place is in its obstacle's frame, so only its other numbers keep their formulas.
    return body && part ? { ...asObstacle(body), shape: part.shape, surface: part.surface } : written
  })
  const probes = indicesOf(items, 'probe').flatMap((index) => document.probes?.slice(index, index + 1) ?? [])
  const excerpt = { format, wave, source, obstacles, probes }
  const parameters = definitionsFor(bindingsOf(excerpt), document.parameters)
  return Object.keys(parameters).length > 0 ? { ...excerpt, parameters } : excerpt
}

/** An excerpt from elsewhere, whose parameters give way to the open document's of the same name. */
export function adopted({ format, obstacles, probes, parameters }: SceneDocument): SceneDocument {
  const { document, scene } = useSceneStore()
  const excerpt = { format, wave: scene.wave, source: scene.source, obstacles, probes }
  const own = document.parameters
  return { ...excerpt, parameters: definitionsFor(bindingsOf({ ...excerpt, parameters }), { ...parameters, ...own }) }
}

/**
 * Puts a scene that is the present one with copies of the excerpt's items at the ends of its lists, one whole copy
 * after another. The copies keep the excerpt's formulas, with their moves added to those for position.
 */
export function putCopies(label: string, next: Scene, excerpt: SceneDocument): void {
  const scenes = useSceneStore()
  const addsParts = next.obstacles.length === scenes.scene.obstacles.length && excerpt.obstacles.length > 0
  if (addsParts || bindingsOf(excerpt).length === 0) return scenes.put(label, next)
  const plain = resolve(excerpt)
  const { document, scene } = scenes
  const placed = keptRevolved(scene, next)

  /** Each copy is taken for an edit of its original, in a document that holds nothing else. */
  function copiesIn(list: 'obstacles' | 'probes'): SceneDocument[] {
    const alone = (item: unknown): Scene => ({ ...plain, obstacles: [], probes: [], [list]: [item] })
    const originals = plain[list] ?? []
    return (placed[list] ?? []).slice(scene[list]?.length ?? 0).map((copy, i) => {
      const named = (item?: object): unknown => ('name' in copy ? { ...item, name: copy.name } : item)
      const [written, was] = [excerpt[list], originals].map((items) => alone(named(items?.[i % originals.length])))
      return rebind(written, was, alone(copy)).document
    })
  }

  const probes = [...(document.probes ?? []), ...copiesIn('probes').flatMap((copy) => copy.probes ?? [])]
  const parameters = { ...document.parameters, ...excerpt.parameters }
  scenes.putDocument(label, {
    ...document,
    obstacles: [...document.obstacles, ...copiesIn('obstacles').flatMap((copy) => copy.obstacles)],
    ...(probes.length > 0 && { probes }),
    ...(Object.keys(parameters).length > 0 && { parameters }),
  })
}
