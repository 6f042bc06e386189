import { compose, scaling, translation } from '@shared/geometry/affine'
import { arcSegment, lineSegment, type Segment } from '@shared/geometry/segment'
import { radians, vec } from '@shared/geometry/vec'
import { shapeOfSegments } from '@shared/geometry/sketch/segments'
import { angle, ratio, type GalleryEntry } from './entry'

/** A circle about the origin, less the part that is within half the opening of +x. */
function openCircle(radius: number, opening: number): Segment {
  return arcSegment(scaling(radius), radians(opening / 2), radians(360 - opening))
}

export const crescent: GalleryEntry = {
  label: 'Crescent',
  description: 'Two circular arcs. The thickness is a share of the depth from its back to its tips.',
  sizeLabel: 'Radius',
  sizePerRadius: 1,
  parameters: [angle('opening', 'Opening', 80, 200, 130), ratio('thickness', 'Thickness', 0.2, 0.9, 0.45)],
  shape({ size, opening, thickness }) {
    const back = openCircle(size, opening)
    const tip = back.from
    const sagitta = (1 - thickness) * (size + tip.x)
    const radius = (tip.y ** 2 + sagitta ** 2) / (2 * sagitta)
    const half = 2 * Math.atan2(sagitta, tip.y)
    const circle = compose(translation(vec(tip.x - sagitta + radius, 0)), scaling(radius))
    return shapeOfSegments([back, { ...arcSegment(circle, Math.PI + half, -2 * half), from: back.to, to: tip }])
  },
}

export const pacman: GalleryEntry = {
  label: 'Pacman',
  description: 'A disc with a wedge cut out to its centre.',
  sizeLabel: 'Radius',
  sizePerRadius: 1,
  parameters: [angle('mouth', 'Mouth', 10, 270, 70)],
  shape({ size, mouth }) {
    const rim = openCircle(size, mouth)
    return shapeOfSegments([rim, lineSegment(rim.to, vec(0, 0)), lineSegment(vec(0, 0), rim.from)])
  },
}
