import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { arbitraryArgv, arbitraryConfig, checkLaws } from '../../lib/testing'
import { ok } from '../support/results'

const linesOf = (schema, options = {}) =>
  fc.sample(arbitraryArgv(schema, options), { seed: 1, numRuns: 1500 }).map((argv) => ` ${argv.join(' ')} `)

const seven = F.between(7, 7)(F.int)
const x = F.literal('x')
const files = F.many(F.argument('FILE', F.string))
const quiet = F.toggle('quiet', { short: 'q' })

const FORMS = {
  presets: [
    { level: F.flag('level', seven, { default: 7, presets: [{ name: 'silent', short: 's', value: 0 }] }) },
    ['--silent', '-s', '-qs', '-sq', '--level 7'],
  ],
  'a value that is taken if it is valid': [
    { jobs: F.flag('jobs', seven, { short: 'j', implicit: 7, default: 7, takes: 'valid' }), files },
    ['-j 7', '-j7', '--jobs=7', '--jobs --'],
  ],
  'a toggle that takes true or false': [{ ci: F.toggle('ci', { takes: 'valid' }), files }, ['--ci false', '--ci true']],
  digits: [{ lines: F.flag('lines', seven, { default: 7, digits: true }) }, ['-7', '-q -7', '--lines=7']],
  keys: [
    { define: F.many(F.flag('define', F.pair(x, seven), { short: 'D', keyed: ':' })) },
    ['--define:x=7', '--define:x 7', '-D:x=7', '--define x=7'],
  ],
  'a rest with an end': [
    { exec: F.many(F.rest('exec', x, { until: ';' })), files },
    ['--exec x ;', '--exec=x x ;', '--exec x x x ;', 'x ; -q'],
  ],
  'a rest to the end of the line': [{ run: F.orUndefined(F.rest('run', x)), files }, ['--run x', '-q --run=x x']],
  'flags before their command': [
    {
      command: F.commands(
        {
          get: F.command(F.struct({ output: F.flag('output', x, { short: 'o' }) })),
          config: F.command(F.commands({ view: F.command(F.toggle('raw')) })),
        },
        { flagsFirst: true },
      ),
    },
    ['-o x get', 'get -o x', '--raw config view', 'config --raw view', 'view --raw'],
  ],
}

describe('the generators draw and spell', () => {
  for (const [name, [fields, spellings]] of Object.entries(FORMS)) {
    it(name, () => {
      const schema = F.struct({ quiet, ...fields })
      checkLaws(schema, { seed: 1, numRuns: 300 })
      const lines = linesOf(schema)
      for (const words of spellings)
        expect(
          lines.some((line) => line.includes(` ${words} `)),
          words,
        ).to.equal(true)
    })
  }

  it('no former name', () => {
    const add = F.struct({
      jobs: F.flag('jobs', seven, { formerly: ['old-jobs'] }),
      color: F.toggle('color', { negatable: true, formerly: ['old-color'] }),
    })
    const lines = linesOf(F.commands({ add: F.command(add, { formerly: ['old-add'] }) }))
    expect(lines.filter((line) => line.includes('old'))).to.deep.equal([])
  })

  it('no path from the home folder under expandHome, which argv alone cannot give', () => {
    const out = F.flag('out', F.path, { default: '~/a', implicit: '~/b', presets: [{ name: 'cache', value: '~/c' }] })
    const app = F.program(F.struct({ out, more: F.many(F.argument('PATH', F.path)) }), {
      name: 'app',
      expandHome: true,
    })
    checkLaws(app, { seed: 1, numRuns: 200 })
  })

  it('no preset of a flag that has values', () => {
    const level = F.flag('level', F.int, { presets: [{ name: 'max', value: 99 }] })
    const configs = fc.sample(arbitraryConfig(level, { values: { level: fc.constant('1') } }), { seed: 1 })
    expect([...new Set(configs)]).to.deep.equal([1])
  })

  it('flags and dashes as the words of a rest', () => {
    const schema = F.rest('run', F.string)
    const words = fc.sample(arbitraryArgv(schema), { seed: 1, numRuns: 500 }).flatMap((argv) => ok(schema, argv))
    expect(words).to.include.members(['--', '--help'])
  })
})
