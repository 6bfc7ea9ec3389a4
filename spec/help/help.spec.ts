import { expect } from 'chai'
import { app as grep } from '../../examples/grep'
import { app as serve } from '../../examples/serve'
import { app as tabular } from '../../examples/tabular'
import * as F from '../../lib'
import { cells } from '../../lib/help/terminal/measure'
import { golden, or } from '../support/results'

const deploy = F.program(
  F.struct({
    region: F.flag('region', F.literal('eu', 'us'), { short: 'r', description: 'Where to deploy' }),
    target: F.oneOf({
      all: F.toggle('all', { description: 'Every service' }),
      some: F.many1(F.flag('service', F.string)),
    }),
    login: F.section('Login')(
      F.optional(F.struct({ user: F.flag('user', F.string), key: F.flag('key', F.path, { env: 'KEY' }) })),
    ),
    color: or('auto', F.flag('color', F.literal('auto', 'always'), { implicit: 'always' })),
    old: F.toggle('legacy', { deprecated: 'use --all' }),
    wait: or(true, F.toggle('wait')),
    hidden: F.toggle('internal', { hidden: true }),
    wide: F.toggle('名前', {
      description: `${'日本語の説明'.repeat(9)} 👩‍👩‍👧 🇯🇵 e\u0301 \x1b[31mred words\x1b[0m and a bell\x07`,
    }),
    from: F.many1(F.argument('SRC', F.path)),
    to: F.argument('DST', F.path),
  }),
  {
    name: 'deploy',
    description: 'Ship it.\n\n  An indented line stays indented when it is long enough to wrap.',
    examples: ['deploy --region eu --service "a b" --service web build dist'],
  },
)

describe('help', () => {
  for (const width of [40, 80, 120]) {
    it(`matches its golden file at ${width} columns`, () => {
      const pages = [
        F.help(deploy, { width }),
        F.help(serve, { width }),
        F.help(grep, { width }),
        F.help(tabular, { width }),
        F.help(tabular, { width, path: ['columns', 'pick'] }),
      ]
      golden(`help-${width}.txt`, pages.join('\n────\n\n'))
    })
  }

  it('measures text in terminal cells', () => {
    expect(['abc', '日本', '👩‍👩‍👧', '🇯🇵', '❤️', 'e\u0301', '\x1b[1;31mab\x1b[0m'].map(cells)).to.deep.equal([
      3, 4, 2, 2, 2, 1, 2,
    ])
  })

  it('fits every width, and colour changes no layout', () => {
    for (let width = 30; width <= 130; width++) {
      const colored = F.help(deploy, { width, color: true })
      expect(Math.max(...colored.split('\n').map(cells))).to.be.at.most(width)
      expect(colored).to.include('\x1b[31m')
      expect(colored.replace(/\p{Cc}\[[\d;]*m/gu, '')).to.equal(F.help(deploy, { width }))
    }
  })

  it('gives the descriptors as plain data', () => {
    expect(F.flags(serve)[0]).to.deep.equal({
      kind: 'flag',
      name: 'addr',
      short: 'a',
      path: [],
      aliases: [],
      description: 'Address to listen on',
      metavar: 'ADDR',
      default: '127.0.0.1:8080',
      env: 'SERVE_ADDR',
      required: false,
      repeated: false,
      negatable: false,
      hidden: false,
      secret: false,
    })
  })
})
