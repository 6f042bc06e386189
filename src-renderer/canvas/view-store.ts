import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { boundsContain, boundsOf, cornersOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { outlinePoints, sceneBounds } from '@shared/geometry/traced-outlines'
import { vec, type Vec } from '@shared/geometry/vec'
import { useSceneStore } from '@renderer/scene/scene-store'
import { fitted, panned, visibleBounds, zoomed, type Viewport } from './viewport'

const REVEALED_SHARE = 0.75
const LEAST_SEEN_SHARE = 0.1

/** What part of the plane the canvas shows. */
export const useViewStore = defineStore('view', () => {
  const scenes = useSceneStore()
  const viewport = shallowRef<Viewport>({ centre: vec(0, 0), scale: 100, width: 0, height: 0 })
  /** The pointer in scene coordinates, while it is over the canvas. */
  const pointer = shallowRef<Vec | null>(null)

  function fit(): void {
    if (viewport.value.width > 0) viewport.value = fitted(viewport.value, sceneBounds(scenes.scene))
  }

  /** Leaves out the probes and the source, which may be left over from a scene of another scale. */
  function fitObstacles(): void {
    viewport.value = fitted(viewport.value, boundsOf(outlinePoints(scenes.scene)))
  }

  function fitBounds(bounds: Bounds): void {
    if (diagonalOf(bounds) === 0) return
    viewport.value = fitted(viewport.value, bounds)
  }

  /** Moves the view only if it must, and never zooms in. */
  function reveal(bounds: Bounds): void {
    const shown = visibleBounds(viewport.value)
    if (viewport.value.width === 0 || cornersOf(bounds).every((corner) => boundsContain(shown, corner))) return
    const wider = fitted(viewport.value, bounds, REVEALED_SHARE)
    viewport.value = { ...wider, scale: Math.min(wider.scale, viewport.value.scale) }
  }

  /** As `reveal`, but it also zooms in on what would be too small to make out. */
  function bringIntoView(bounds: Bounds): void {
    const isSpeck = diagonalOf(bounds) < LEAST_SEEN_SHARE * diagonalOf(visibleBounds(viewport.value))
    if (isSpeck) fitBounds(bounds)
    else reveal(bounds)
  }

  function resize(width: number, height: number): void {
    const first = viewport.value.width === 0
    viewport.value = { ...viewport.value, width, height }
    if (first) fit()
  }

  function pan(pixels: Vec): void {
    viewport.value = panned(viewport.value, pixels)
  }

  function zoom(factor: number, anchor: Vec = viewport.value.centre): void {
    viewport.value = zoomed(viewport.value, factor, anchor)
  }

  watch(() => scenes.loads, fit, { flush: 'sync' })

  return { viewport, pointer, fit, fitObstacles, fitBounds, reveal, bringIntoView, resize, pan, zoom }
})
