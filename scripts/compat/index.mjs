// `npm run check:compat -- [RELEASE...] [--schemas N] [--wording]` holds the working tree's build against each release.
// With --wording, messages, help and manuals must be the same too, as they are after a change that only moves code.
// For that, any commit since the last release may be named in its place: `npm run check:compat -- HEAD --wording`.
// With no release named, it also holds the ESM build against the CommonJS one, wording and all.
import { inspect, isDeepStrictEqual, parseArgs } from 'node:util'
import { answerOf, textsOf } from './answers.mjs'
import { casesFor } from './cases.mjs'
import { wrongExamples } from './corrected-examples.mjs'
import { CORRECTIONS } from './corrections.mjs'
import { compileErrors, lostValues } from './programs.mjs'
import { changedReadings } from './readers.mjs'
import { buildRelease, commonJsBuild, esmBuild, RELEASES, ROOT, treeAt } from './release.mjs'
import { schemasOf, traitsOf } from './schemas.mjs'

const LINES_PER_SCHEMA = 12
const SCHEMAS_FOR_ESM = 100

const { values: options, positionals } = parseArgs({
  options: { schemas: { type: 'string', default: '400' }, wording: { type: 'boolean', default: false } },
  allowPositionals: true,
})
const commits = positionals.length > 0 ? positionals : Object.keys(RELEASES)
if (!/^[1-9]\d*$/.test(options.schemas)) throw new Error(`--schemas takes a count, not '${options.schemas}'`)

/** Each case, with the release's answer as `before` and the working tree's as `after`. */
async function* comparisons(release, current, options) {
  const trees = [release, current]
  const builders = trees.map((tree) => schemasOf(release, tree))
  const outcome = (built) => (built instanceof Error ? String(built) : 'accepted')
  for (let seed = 0; seed < Number(options.schemas); seed++) {
    const compared = (one, [before, after]) => ({ seed, ...one, before, after })
    const programs = builders.map((build) => build(seed))
    if (options.wording) {
      const damaged = builders.map((build) => build(seed, { damaged: true }))
      yield compared({ kind: 'damaged definition' }, damaged.map(outcome))
    }
    // A later release may accept more.
    if (programs[0] instanceof Error && !options.wording) continue
    yield compared({ kind: 'definition' }, programs.map(outcome))
    if (programs.some((program) => program instanceof Error)) continue
    if (options.wording) {
      const texts = trees.map((tree, at) => textsOf(tree, programs[at]))
      for (const name of Object.keys(texts[0])) yield compared({ kind: 'text', name }, [texts[0][name], texts[1][name]])
    }
    const traits = traitsOf(current, programs[1])
    for (const one of casesFor(release, programs[0], seed, LINES_PER_SCHEMA)) {
      const before = await answerOf(release, programs[0], one, options)
      yield compared({ ...one, traits }, [before, await answerOf(current, programs[1], one, options)])
    }
  }
}

async function changedAnswers(release, current, tally, options) {
  const corrections = CORRECTIONS.filter(({ wrongIn }) => wrongIn.includes(release.commit))
  const breaks = []
  for await (const one of comparisons(release, current, options)) {
    tally(`${one.kind} cases`)
    for (const { name, amend } of corrections) {
      const amended = one.argv && amend?.(one)
      if (!amended || isDeepStrictEqual(amended, one.before)) continue
      tally(`corrected: ${name}`)
      one.before = amended
    }
    if (isDeepStrictEqual(one.before, one.after)) continue
    // Only a case that runs a line can be corrected.
    const correction = one.argv && corrections.find(({ covers }) => covers?.(one))
    if (correction) tally(`corrected: ${correction.name}`)
    else breaks.push(inspect(one, { depth: 9, breakLength: 160 }))
  }
  return breaks
}

/** Prints the cases that `findBreaks` counts, and the shortest of the breaks that it finds. */
async function report(title, findBreaks) {
  const counts = new Map()
  const breaks = await findBreaks((what, count = 1) => counts.set(what, (counts.get(what) ?? 0) + count))
  for (const text of breaks.toSorted((a, b) => a.length - b.length).slice(0, 5)) console.log(`${text}\n`)
  for (const [what, count] of counts) console.log(`${String(count).padStart(7)}  ${what}`)
  console.log(`${title}: ${breaks.length} ${breaks.length === 1 ? 'break' : 'breaks'}`)
  if (breaks.length > 0) process.exitCode = 1
}

for (const commit of commits) {
  await report(`against ${commit}`, async (tally) => {
    const [release, current] = [buildRelease(commit), treeAt(ROOT)]
    const { files, errors } = compileErrors(release, current)
    tally('files compiled', files)
    return [
      ...errors,
      ...(await lostValues(release, current)),
      ...(await changedAnswers(release, current, tally, options)),
      ...(await wrongExamples(release, current, tally)),
      ...changedReadings(release, current, tally, options),
    ]
  })
}

if (positionals.length === 0) {
  await report('the ESM build', (tally) =>
    changedAnswers(commonJsBuild(), esmBuild(), tally, { schemas: SCHEMAS_FOR_ESM, wording: true }),
  )
}
