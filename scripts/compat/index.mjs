// `npm run check:compat -- [--schemas N]` holds the working tree's build against each release.
import { inspect, isDeepStrictEqual, parseArgs } from 'node:util'
import { answerOf } from './answers.mjs'
import { casesFor } from './cases.mjs'
import { CORRECTIONS } from './corrections.mjs'
import { compileErrors, lostValues } from './programs.mjs'
import { buildRelease, ROOT, treeAt } from './release.mjs'
import { schemasOf } from './schemas.mjs'

const RELEASES = ['b4067f7']
const LINES_PER_SCHEMA = 12

const { values: options } = parseArgs({
  options: { schemas: { type: 'string', default: '400' } },
})

async function changedAnswers(release, current, tally) {
  const sides = [release, current].map((tree) => ({ F: tree.require('flag-codec'), schema: schemasOf(release, tree) }))
  const breaks = []
  for (let seed = 0; seed < Number(options.schemas); seed++) {
    const programs = sides.map(({ schema }) => schema(seed))
    if (typeof programs[0] === 'string') continue
    if (typeof programs[1] === 'string') {
      breaks.push(`schema ${seed} now throws a ${programs[1]}`)
      continue
    }
    for (const one of casesFor(release, programs[0], seed, LINES_PER_SCHEMA)) {
      const [before, after] = await Promise.all(sides.map(({ F }, at) => answerOf(F, programs[at], one)))
      tally(`${one.kind} cases`)
      if (isDeepStrictEqual(before, after)) continue
      const correction = CORRECTIONS.find(({ covers }) => covers({ ...one, before, after }))
      if (correction === undefined)
        breaks.push(inspect({ seed, ...one, before, after }, { depth: 9, breakLength: 160 }))
      else tally(`corrected: ${correction.name}`)
    }
  }
  return breaks
}

for (const commit of RELEASES) {
  const [release, current] = [buildRelease(commit), treeAt(ROOT)]
  const { files, errors } = compileErrors(release, current)
  const counts = new Map([['files compiled', files]])
  const tally = (what) => counts.set(what, (counts.get(what) ?? 0) + 1)
  const breaks = [
    ...errors,
    ...(await lostValues(release, current)),
    ...(await changedAnswers(release, current, tally)),
  ]
  for (const text of breaks.toSorted((a, b) => a.length - b.length).slice(0, 5)) console.log(`${text}\n`)
  for (const [what, count] of counts) console.log(`${String(count).padStart(7)}  ${what}`)
  console.log(`against ${commit}: ${breaks.length} ${breaks.length === 1 ? 'break' : 'breaks'}`)
  if (breaks.length > 0) process.exitCode = 1
}
