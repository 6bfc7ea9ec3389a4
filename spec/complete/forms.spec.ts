import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { rootScope } from '../../lib/engine/scope/build'
import { allScopes } from '../../lib/engine/scope/navigate'
import { arbitraryArgv } from '../../lib/testing'
import { randomSchema } from '../support/schemas'

const either = F.literal('red', 'blue')
const get = F.struct({
  pod: F.argument('POD', F.string, { complete: (_, { given }) => [JSON.stringify(given)] }),
  line: F.many(F.argument('CMD', F.literal('ls'), { afterDashes: true })),
})
const dev = F.struct({
  host: F.flag('host', F.union(F.boolean, F.literal('lan')), { implicit: true, takes: 'optional', default: false }),
  size: F.orUndefined(F.tuple('size', [F.literal('1'), either, F.literal('px')])),
  only: F.many(F.flag('only', either, { takes: 'several' })),
  ext: F.many(F.flag('ext', either, { split: ',' })),
  vars: F.many(F.flag('var', F.pair(F.literal('a'), either, ':'))),
  root: F.argument('ROOT', F.literal('site'), { default: 'site' }),
})
const app = F.struct({
  ns: F.many(F.flag('ns', F.string)),
  token: F.flag('token', F.string, { secret: true, default: '' }),
  early: F.toggle('early', { local: true }),
  rivals: F.optional(F.oneOf({ a: F.toggle('rival-a'), b: F.toggle('rival-b') }, { lastWins: true })),
  run: F.commands({ dev: F.command(dev), get: F.command(get) }, { default: 'dev' }),
})

describe('completion knows', () => {
  for (const [line, expected] of [
    ['', ['dev', 'get', 'help', 'site']],
    ['--si', ['--size']],
    ['--host ', ['true', 'false', 'lan']],
    ['--host --on', ['--only']],
    ['--size 1 ', ['red', 'blue']],
    ['--size 1 red ', ['px']],
    ['--only red b', ['blue']],
    ['--ext red,b', ['blue']],
    ['--var a:r', ['red']],
    ['--host=lan --ea', ['--early']],
    ['dev --ea', []],
    ['--rival-a --rival-b', ['--rival-b']],
    ['get x -- ', ['ls']],
    ['--ns prod --token hunter2 --early get --ns=dev ', ['{"ns":["prod","dev"],"early":["true"]}']],
  ]) {
    it(`app ${line}<Tab>`, async () => {
      const { out } = await F.capture(
        F.runner(app, () => 0),
        ['--completion', 'v1', 'zsh', ...line.split(' ')],
      )
      expect(
        out
          .split('\n')
          .slice(2, -1)
          .map((reply) => reply.split('\t')[0]),
      ).to.deep.equal(expected)
    })
  }
})

describe('completion of a random schema', () => {
  it('offers only flags that the line then knows', async () => {
    let offered = 0
    for (let seed = 0; seed < 150; seed++) {
      const schema = randomSchema(seed)
      const run = F.runner(schema, () => 0)
      // Under `flagsFirst`, the word of a flag's command may be still to come.
      const hasEarlyFlags = allScopes(rootScope(schema)).some(({ flagsFirst }) => flagsFirst)
      const lacksCommand = (message) =>
        hasEarlyFlags && /needs (?:the|a) command|belongs to|after the command/.test(message)
      for (const argv of fc.sample(arbitraryArgv(schema), { seed, numRuns: 3 })) {
        const before = argv.slice(0, seed % (argv.length + 1))
        const { code, out } = await F.capture(run, ['--completion', 'v1', 'zsh', ...before, '--f'])
        expect(code).to.equal(0)
        for (const [word] of out.matchAll(/^--f[^\t]*/gm)) {
          const unknown = F.parse(schema, [...before, word]).left?.problems?.filter(
            ({ _tag, message }) => _tag === 'UnknownFlag' && !lacksCommand(message),
          )
          expect(unknown ?? [], `${seed}: ${before} ${word}`).to.deep.equal([])
          offered++
        }
      }
    }
    expect(offered).to.be.above(1000)
  })
})
