import type { Scene } from '@shared/document/schema'
import { formatPlace } from '@shared/geometry/outline'
import { toPair } from '@shared/geometry/vec'
import type { Issue } from '@shared/input-error'
import { shownAmong } from '@shared/model/painting/cover'
import { partOf } from '@shared/model/painting/layers'
import type { Survey } from '@shared/model/painting/survey'
import { wallAt } from '@shared/model/painting/walls'
import type { Problem } from '@shared/model/problem'
import { HARD, isSoftOrHard, motionOf } from '@shared/model/surfaces'
import { sliverIssues } from './slivers'

/** What is wrong with the regions that a scene's shapes leave when they are laid over one another. */
export function paintedIssues(scene: Scene, problem: Problem, survey: Survey): Issue[] {
  const misplaced = [...overlapIssues(problem, survey), ...cutIssues(problem, survey)]
  if (misplaced.length > 0) return misplaced
  const issues = [...sliverIssues(problem, survey), ...solidIssues(problem, survey)]
  if (issues.length > 0 || scene.source.type !== 'none') return issues
  const radiates = survey.edges.some(({ walls }) => walls.some((wall) => wall && motionOf(wallAt(problem, wall, HARD))))
  return radiates
    ? []
    : [{ path: ['source'], message: 'nothing makes a wave: there is no source, and every vibrating wall is hidden' }]
}

function overlapIssues(problem: Problem, { edges }: Survey): Issue[] {
  const issues = new Map<string, Issue>()
  for (const { sides, curve } of edges) {
    for (const { top, covering } of sides) {
      if (!top || covering.length < 2) continue
      const shown = shownAmong(problem, covering).sort((a, b) => a.obstacle - b.obstacle)
      if (shown.length < 2) continue
      const [first, second] = shown
      const key = `${first.obstacle} ${second.obstacle}`
      if (issues.has(key)) continue
      const place = curve.at(0.5)
      const other = problem.bodies[first.obstacle].label
      const isCopy = first.shift !== second.shift
      const met = first.obstacle === second.obstacle ? 'its own copy' : isCopy ? `a copy of ${other}` : other
      issues.set(key, {
        path: ['obstacles', second.obstacle],
        message: `${problem.bodies[second.obstacle].label} overlaps ${met} at ${formatPlace(place)}`,
        place: toPair(place),
        ...(!isCopy && { cause: 'overlap', other: first.obstacle }),
      })
    }
  }
  return [...issues.values()]
}

function cutIssues({ bodies, surroundings }: Problem, { edges }: Survey): Issue[] {
  const beyond = edges.flatMap(({ sides }) => sides.filter(({ isBeyond }) => isBeyond))
  const cutting = new Set(
    beyond.flatMap(({ covering }) => covering.filter(({ part }) => part === 0).map(({ obstacle }) => obstacle)),
  )
  // A cut whose face lies flush in the wall removes nothing, but it may give the wall another surface there.
  const bare = surroundings.ground ?? HARD
  for (const wall of edges.flatMap(({ walls }) => walls)) {
    const isOther = wall && JSON.stringify(wallAt({ bodies }, wall, bare)) !== JSON.stringify(bare)
    if (isOther && wall.owner?.part === 0) cutting.add(wall.owner.obstacle)
  }
  const wall = surroundings.type === 'duct' ? "the duct's wall" : 'the ground'
  return bodies.flatMap(({ label, parts }, i) => {
    if (!parts[0].isCut || cutting.has(i)) return []
    const message =
      surroundings.type === 'duct' || surroundings.ground
        ? `${label} cuts nothing, since none of it lies beyond ${wall}`
        : `${label} has no ground or duct to cut; to cut another obstacle, make it a part of that one`
    return { path: ['obstacles', i, 'cut'], message }
  })
}

/** A solid is free at a soft wall and welded to a hard one. No other wall says how it holds a solid. */
function solidIssues(problem: Problem, { edges }: Survey): Issue[] {
  const issues = new Map<string, Issue>()
  for (const { sides, walls, curve } of edges) {
    sides.forEach(({ top }, i) => {
      const index = walls[i]
      if (!top || !index || partOf(problem, top).matter.type !== 'solid') return
      const wall = wallAt(problem, { ...index, isBack: false }, problem.surroundings.ground ?? HARD)
      if (isSoftOrHard({ wall }) && !motionOf(wall)) return
      const { label, path } = partOf(problem, top)
      const owner = index.owner ? `a wall of ${partOf(problem, index.owner).label}` : 'the ground'
      const place = curve.at(0.5)
      const message = `the solid of ${label} touches ${owner} at ${formatPlace(place)}, which must then be soft (it is free there) or hard (it is welded)`
      issues.set(path.join(), { path, message, place: toPair(place) })
    })
  }
  return [...issues.values()]
}
