import { defineStore } from 'pinia'
import { computed } from 'vue'
import { placementOf, toScene, toShape } from '@shared/geometry/shapes'
import { fromPair, norm, type Vec } from '@shared/geometry/vec'
import type { Shape } from '@shared/document/schema'
import { asPoints } from '@shared/geometry/sketch/fit-spline'
import { hasPoints } from '@shared/geometry/sketch/segments'
import { tidyPair } from '@renderer/scene/arrange'
import { shapeVertices } from '@renderer/scene/extents'
import { editableOf, withShape } from '@renderer/scene/points'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { bodyOf } from '@renderer/scene/items'

/** The edits of the selected obstacle's points, for the pointer, the keyboard and the panel alike. */
export const usePointsStore = defineStore('points', () => {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const target = computed(() => editableOf(scenes.scene, selection.single))

  /** The selected vertex, with its place in the scene. */
  const vertex = computed(() => {
    const index = selection.vertex
    const own = index === null ? undefined : target.value?.vertices.at(index)
    if (!target.value || index === null || !own) return null
    return { index, corner: own.corner, point: toScene(placementOf(target.value.obstacle), own.point) }
  })

  const body = computed(() => bodyOf(scenes.scene, selection.single))
  const convertible = computed(() => body.value !== undefined && !hasPoints(body.value.shape))

  function reshape(label: string, shape: Shape, selected = selection.vertex): void {
    if (!selection.single) return
    scenes.put(label, withShape(scenes.scene, selection.single, shape))
    selection.vertex = selected !== null && selected < shapeVertices(shape).length ? selected : null
  }

  /** A point of the scene in the shape's own coordinates. */
  function local(point: Vec): Vec {
    const own = toShape(placementOf(target.value?.obstacle ?? {}), point)
    return fromPair(tidyPair(own, norm(own) + norm(point)))
  }

  function move(point: Vec): void {
    if (target.value && vertex.value) reshape('move point', target.value.edits.move(vertex.value.index, local(point)))
  }

  function insert(edge = vertex.value?.index, t = 0.5): void {
    if (!target.value || edge === undefined) return
    const inserted = target.value.edits.insert(edge, t)
    reshape('insert point', inserted.shape, inserted.vertex)
  }

  function remove(): void {
    if (!target.value || !vertex.value) return
    reshape('delete point', target.value.edits.remove(vertex.value.index), Math.max(0, vertex.value.index - 1))
  }

  function toggleCorner(): void {
    if (!target.value || !vertex.value) return
    const { index, corner } = vertex.value
    reshape(corner ? 'make smooth' : 'make corner', target.value.edits.setCorner(index, !corner))
  }

  function convert(): void {
    if (body.value && convertible.value) reshape('convert to points', asPoints(body.value.shape))
  }

  return { target, vertex, convertible, reshape, local, move, insert, remove, toggleCorner, convert }
})
