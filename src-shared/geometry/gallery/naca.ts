import { ratio, type GalleryEntry } from './entry'

/** Runs from 1 to −1, along the upper surface and back along the lower. Its square is x, which smooths the nose. */
const ROOT = '(1 - t/pi)'
const X = `${ROOT}^2`

export const naca: GalleryEntry = {
  label: 'NACA 4-digit',
  description: 'In shares of the chord: NACA 2412 has camber 0.02 at 0.4, and thickness 0.12.',
  sizeLabel: 'Chord',
  sizePerRadius: 2.5,
  parameters: [
    ratio('camber', 'Camber', -0.09, 0.09, 0.02),
    ratio('crest', 'Camber at', 0.2, 0.7, 0.4),
    ratio('thickness', 'Thickness', 0.04, 0.3, 0.12),
  ],
  shape({ size, camber, crest, thickness }) {
    // The last coefficient is 0.1036 in place of 0.1015, which closes the trailing edge.
    const polynomial = `0.2969 - abs${ROOT}*(0.126 + ${X}*(0.3516 - ${X}*(0.2843 - 0.1036*${X})))`
    const half = `5*${thickness}*${ROOT}*(${polynomial})`
    if (camber === 0) return { type: 'curve', x: `${size}*(${X} - 0.5)`, y: `${size}*${half}` }

    // The camber line is one parabola ahead of the crest and another behind it; the thickness stands normal to it.
    const ahead = `min(${X} - ${crest}, 0)`
    const behind = `max(${X} - ${crest}, 0)`
    const line = `${camber}*(1 - (${ahead}/${crest})^2 - (${behind}/(1 - ${crest}))^2)`
    const lean = `atan(${2 * camber}*(${ahead}/${crest}^2 + ${behind}/(1 - ${crest})^2))`
    return {
      type: 'curve',
      x: `${size}*(${X} - 0.5 + ${half}*sin(${lean}))`,
      y: `${size}*(${line} + ${half}*cos(${lean}))`,
    }
  },
  mirrored: (parameters) => ({ ...parameters, camber: 0 - parameters.camber }),
}
