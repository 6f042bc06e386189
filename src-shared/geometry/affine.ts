import { add, polar, vec, type Vec } from './vec'

/** The map p ↦ origin + p.x · xAxis + p.y · yAxis. */
export interface Affine {
  xAxis: Vec
  yAxis: Vec
  origin: Vec
}

export const scaling = (x: number, y = x): Affine => ({ xAxis: vec(x, 0), yAxis: vec(0, y), origin: vec(0, 0) })
export const IDENTITY = scaling(1)
export const translation = (origin: Vec): Affine => ({ ...IDENTITY, origin })

export function rotation(angle: number): Affine {
  const xAxis = polar(1, angle)
  return { ...IDENTITY, xAxis, yAxis: vec(-xAxis.y, xAxis.x) }
}

export function mapDirection({ xAxis, yAxis }: Affine, { x, y }: Vec): Vec {
  return vec(x * xAxis.x + y * yAxis.x, x * xAxis.y + y * yAxis.y)
}

export const mapPoint = (map: Affine, point: Vec): Vec => add(map.origin, mapDirection(map, point))

/** As in a product of matrices, the last acts first. */
export function compose(...maps: Affine[]): Affine {
  return maps.reduce(
    (outer, inner) => ({
      xAxis: mapDirection(outer, inner.xAxis),
      yAxis: mapDirection(outer, inner.yAxis),
      origin: mapPoint(outer, inner.origin),
    }),
    IDENTITY,
  )
}
