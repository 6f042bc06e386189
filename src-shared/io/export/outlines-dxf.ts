import { Colors, DxfWriter, LWPolylineFlags, SplineFlags, Units, type vec3_t } from '@tarikjabiri/dxf'
import type { Scene } from '@shared/document/schema'
import {
  reverseSegment,
  type ArcSegment,
  type CubicSegment,
  type LineSegment,
  type Segment,
} from '@shared/geometry/segment'
import { degrees, lerp, polar, rotate, subtract, type Vec } from '@shared/geometry/vec'
import { principalAxes, signedSweep, wholeEllipse } from '@shared/io/import/strokes/loop-shape'
import { outlineLoops } from './outline-loops'

const TURN = 2 * Math.PI

const inSpace = ({ x, y }: Vec): vec3_t => ({ x, y, z: 0 })

/** A drawing in millimetres, with a layer for each obstacle. Throws InputError. */
export function outlinesDxf(scene: Scene): string {
  const drawing = new DxfWriter()
  drawing.setUnits(Units.Millimeters)
  const layerOf = (obstacle: number): string => `OBSTACLE_${obstacle + 1}`
  scene.obstacles.forEach((_, obstacle) => drawing.addLayer(layerOf(obstacle), Colors.White, 'Continuous'))
  for (const { obstacle, segments } of outlineLoops(scene)) {
    drawing.setCurrentLayerName(layerOf(obstacle))
    addLoop(drawing, segments)
  }
  return `${drawing.stringify()}\n`
}

function isCircular({ ellipse }: ArcSegment): boolean {
  const { major, minor } = principalAxes(ellipse)
  return major === minor
}

/** As one closed entity where the format has one that is exact, and otherwise piece by piece. */
function addLoop(drawing: DxfWriter, segments: Segment[]): void {
  const whole = wholeEllipse(segments)
  if (whole) {
    const { major, minor, tilt } = principalAxes(whole)
    if (major === minor) drawing.addCircle(inSpace(whole.origin), major)
    else drawing.addEllipse(inSpace(whole.origin), inSpace(polar(major, tilt)), minor / major, 0, TURN)
  } else if (segments.every((segment) => segment.kind === 'line' || (segment.kind === 'arc' && isCircular(segment)))) {
    const vertices = segments.map((segment) => ({
      point: segment.from,
      bulge: segment.kind === 'arc' ? Math.tan(signedSweep(segment) / 4) : 0,
    }))
    drawing.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed })
  } else if (segments.every((segment) => segment.kind !== 'arc')) addSpline(drawing, segments)
  else {
    for (const segment of segments) {
      if (segment.kind === 'line') drawing.addLine(inSpace(segment.from), inSpace(segment.to))
      else if (segment.kind === 'cubic') addSpline(drawing, [segment])
      else addArc(drawing, segment)
    }
  }
}

/** A chain of Bézier curves is a cubic B-spline whose inner knots each stand three times. */
function addSpline(drawing: DxfWriter, segments: (LineSegment | CubicSegment)[]): void {
  const points = segments.flatMap((segment) => {
    const { from, to } = segment
    return [...(segment.kind === 'cubic' ? segment.controls : [lerp(from, to, 1 / 3), lerp(from, to, 2 / 3)]), to]
  })
  drawing.addSpline({
    controlPoints: [segments[0].from, ...points].map(inSpace),
    degreeCurve: 3,
    flags: SplineFlags.Planar,
    knots: [0, 0, 0, 0, ...segments.flatMap((_, i) => [i + 1, i + 1, i + 1]), segments.length],
  })
}

/** The format's arcs run counter-clockwise, and an ellipse's parameter starts at its major axis. */
function addArc(drawing: DxfWriter, arc: ArcSegment): void {
  const { origin } = arc.ellipse
  const { major, minor, tilt } = principalAxes(arc.ellipse)
  const { x, y } = rotate(subtract((signedSweep(arc) > 0 ? arc : reverseSegment(arc)).from, origin), -tilt)
  const start = (Math.atan2(y / minor, x / major) + TURN) % TURN
  const end = (start + Math.abs(arc.sweep)) % TURN
  if (major === minor) drawing.addArc(inSpace(origin), major, degrees(start), degrees(end))
  else drawing.addEllipse(inSpace(origin), inSpace(polar(major, tilt)), minor / major, start, end)
}
