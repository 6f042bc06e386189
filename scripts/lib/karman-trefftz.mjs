// The Kármán-Trefftz map z = n (1 + w)/(1 − w), with w = ((ζ − 1)/(ζ + 1))ⁿ, takes a circle through ζ = 1 to an airfoil.
// It tends to z = ζ far away, so the airfoil has the circulation of the circle.

const CENTRE = { x: -0.09, y: 0.07 }
const TRAILING_EDGE_ANGLE = (12 * Math.PI) / 180
const POWER = 2 - TRAILING_EDGE_ANGLE / Math.PI
const RADIUS = Math.hypot(1 - CENTRE.x, CENTRE.y)
/** The angle of attack at which there is no lift. */
const ZERO_LIFT = Math.atan2(-CENTRE.y, 1 - CENTRE.x)
const STEPS = 240

function mapped(angle) {
  const x = CENTRE.x + RADIUS * Math.cos(angle)
  const y = CENTRE.y + RADIUS * Math.sin(angle)
  const size = (Math.hypot(x - 1, y) / Math.hypot(x + 1, y)) ** POWER
  const phase = POWER * Math.atan2(2 * y, x * x + y * y - 1)
  const factor = POWER / (1 - 2 * size * Math.cos(phase) + size * size)
  return { x: factor * (1 - size * size), y: factor * 2 * size * Math.sin(phase) }
}

const POINTS = Array.from({ length: STEPS + 1 }, (_, i) => mapped(ZERO_LIFT + (2 * Math.PI * (i % STEPS)) / STEPS))
const NOSE = Math.min(...POINTS.map(({ x }) => x))
const CHORD = POWER - NOSE

/** The section at unit chord, as a Selig file. */
export function sectionFile() {
  const rows = POINTS.map(({ x, y }) => `${((x - NOSE) / CHORD).toFixed(10)} ${(y / CHORD).toFixed(10)}`)
  return ['Karman-Trefftz section', ...rows, ''].join('\n')
}

/** The lift coefficient in potential flow, by Kutta's condition. The angle of attack is in radians. */
export const exactLift = (attack) => (8 * Math.PI * RADIUS * Math.sin(attack - ZERO_LIFT)) / CHORD
