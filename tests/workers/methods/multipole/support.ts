import { problemOf } from '@shared/model/problem'
import { solveMultipole } from '@workers/methods/multipole/solve'

export const bySeries = (scene, accuracy) => solveMultipole(problemOf(scene), accuracy)
