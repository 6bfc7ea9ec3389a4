// `SNAPSHOT_SEEDS=1000` tries more schemas.
import { isDeepStrictEqual } from 'node:util'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../../lib'
import { endsLine } from '../../../lib/schema/forms'
import { rootScope } from '../../../lib/engine/scope/build'
import { allScopes, allSlots } from '../../../lib/engine/scope/navigate'
import { arbitraryArgv, breakingChanges } from '../../../lib/testing'
import { randomSchema } from '../../support/schemas'
import { BREAKING, changed, HARMLESS, withOptions } from './changes'
import { ordinarySchema } from './schemas'
import { confirm, resultOf, stored } from './support'

const SEEDS = Array.from({ length: Number(process.env.SNAPSHOT_SEEDS ?? 36) }, (_, at) => at + 1)

const hasSources = (seed) => seed % 2 === 0

const anySchema = (seed) => randomSchema(seed, { needsSources: seed % 3 === 0 })

function caseOf(make, seed) {
  const program = withOptions(make(seed), hasSources(seed) ? { envPrefix: 'APP', config: { files: ['app.json'] } } : {})
  // Beside a required passthrough argument, no line can hold a flag that takes all the rest.
  const rests = allSlots(allScopes(rootScope(program))).filter(endsLine)
  return {
    seed,
    program,
    data: stored(program, { values: Object.fromEntries(rests.map(({ leaf }) => [leaf.name, []])) }),
  }
}

/** The schemas that one in `stride` of the changes makes of each case, so that every change gets its turn. */
function* changesOf(cases, changes, stride) {
  for (const one of cases) {
    for (const [name, change] of Object.entries(changes).filter((_, at) => (at + one.seed) % stride === 0)) {
      // An alias has no variable of its own, so that rename is a break.
      const after = name === 'a rename' && hasSources(one.seed) ? undefined : changed(one.program, change, one.seed)
      if (after !== undefined) yield { ...one, name, after, title: `seed ${one.seed}, ${name}` }
    }
  }
}

for (const [kind, make] of Object.entries({ ordinary: ordinarySchema, 'all kinds of': anySchema })) {
  describe(`breakingChanges on ${kind} random schemas`, () => {
    const stride = make === ordinarySchema ? 1 : 5
    let cases
    before(() => (cases = SEEDS.map((seed) => caseOf(make, seed))))

    it('gives the same data each time, and finds no break in the same schema', () => {
      for (const { seed, program, data } of cases) {
        expect(caseOf(make, seed).data, `seed ${seed}`).to.deep.equal(data)
        expect(breakingChanges(data, program), `seed ${seed}`).to.deep.equal([])
      }
    })

    it('passes additions, new wording, renames and other shapes of config', () => {
      const kinds = new Set()
      for (const { data, after, name, title } of changesOf(cases, HARMLESS, stride)) {
        expect(breakingChanges(data, after), title).to.deep.equal([])
        kinds.add(name)
      }
      expect(kinds.size).to.be.above(Object.keys(HARMLESS).length / 2)
    })

    if (make === anySchema) {
      it('reports only inputs that were valid', async () => {
        let reported = 0
        for (const { program, data, after, title } of changesOf(cases, BREAKING, stride)) {
          for (const change of breakingChanges(data, after)) {
            expect(await resultOf(program, change), title).not.to.have.property('refused')
            reported++
          }
        }
        expect(reported).to.be.above(SEEDS.length)
      })
      return
    }

    it('finds each break that random lines show, without repeats, and each reported input breaks', async () => {
      const kinds = new Set()
      const lines = new Map(
        cases.map(({ seed, program }) => [seed, fc.sample(arbitraryArgv(program), { seed, numRuns: 30 })]),
      )
      for (const { seed, program, data, after, name, title } of changesOf(cases, BREAKING, stride)) {
        const found = breakingChanges(data, after)
        const isBroken = (argv) => !isDeepStrictEqual(F.parse(program, argv), F.parse(after, argv))
        if (found.length === 0) expect(lines.get(seed).find(isBroken), `${title} is missed`).to.equal(undefined)
        else kinds.add(name)
        expect(found.length, `${title}: ${JSON.stringify(found)}`).to.be.at.most(2)
        for (const change of found) await confirm(program, after, change)
      }
      expect([...kinds]).to.have.members(Object.keys(BREAKING))
    })
  })
}
