import type { Component } from 'vue'
import type { Vec } from '@shared/geometry/vec'
import type { Painter } from '@renderer/canvas/painting'
import type { Viewport } from '@renderer/canvas/viewport'

export interface Pointer {
  /** In the scene. */
  point: Vec
  pixel: Vec
  view: Viewport
  shift: boolean
  /** Alt is held, which suspends snapping. */
  free: boolean
}

/** One use of a tool, from when it is picked up until it is put down. State that `paint` reads must be reactive. */
export interface ToolSession {
  press?(pointer: Pointer): void
  move?(pointer: Pointer): void
  release?(pointer: Pointer): void
  /** Enter. */
  confirm?(): void
  doubleClick?(pointer: Pointer): void
  /** Backspace. Tells whether there was anything to take back. */
  stepBack?(): boolean
  /** Whether `stepBack` has anything to take back. */
  canStepBack?(): boolean
  /** Drops the work in progress, and tells whether there was any. */
  cancel?(): boolean
  paint?(painter: Painter): void
  /** A CSS cursor; a crosshair unless given. */
  cursor?(): string
}

/** Puts the tool down, and picks up the select tool or the one for points. */
export type Finish = (next?: 'select' | 'points') => void

export interface Tool {
  label: string
  icon: Component
  shortcut: string
  /** How to use it, for the status bar. */
  hint: string
  start(finish: Finish): ToolSession
}

/** A press that moves less than this is a click. */
export const DRAG_THRESHOLD_PIXELS = 4
