import { expect, test } from 'vitest'
import { batchTask, runMany } from '@workers/runtime/run-many'

test('a streamed group arrives job by job, and is done again whole if its helper fails', async () => {
  const task = batchTask('double', async (_, job) => 2 * job)
  const delegate = async (_, batch) => (batch.jobs[0] === 5 ? null : task.run(batch))
  const pool = { lend: (work) => work(delegate) }
  const heard = []
  const groups = [[1], [3, 4, 5]]
  await runMany(pool, { task, setup: null, groups, areGroupsLong: true, streams: true }, (some) => heard.push(some))
  expect(heard.filter((some) => some.length > 0).slice(0, 2)).toEqual([[6], [8]])
  expect(heard.flat().slice(2)).toEqual([2, 6, 8, 10])
})
