import { deepStrictEqual } from 'node:assert'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import * as Parts from '../../lib/parts'
import { arbitraryInvocation } from '../../lib/testing'
import { checkInvocations, handed, randomSources } from '../support/settings'
import { randomSchema } from '../support/schemas'

const sample = (app, options = {}, numRuns = 150) => fc.sample(arbitraryInvocation(app, options), { seed: 1, numRuns })
const namesIn = (records) => [...new Set(records.flatMap((record) => Object.keys(record)))]
const filesOf = (app) => namesIn(sample(app).map(({ world }) => world.files))

const schema = F.struct({
  jobs: F.flag('jobs', F.int, { default: 1 }),
  out: F.flag('out', F.path, { default: '~/out' }),
  tags: F.many(F.flag('tag', F.string)),
  color: F.withDefault(true)(F.toggle('color', { negatable: true })),
})
const program = (options, root = schema) => F.program(root, { name: 'app', envPrefix: 'APP', ...options })

describe('arbitraryInvocation', () => {
  it('hands the handler its config, for random schemas with random sources', async () => {
    for (let seed = 0; seed < 40; seed++) {
      await checkInvocations(
        randomSchema(seed, { manySecrets: true, needsSources: true, sources: randomSources(seed) }),
        seed,
        4,
      )
    }
  })

  for (const file of ['app.json', 'app.toml', 'app.yaml', '.env', '.apprc']) {
    it(`writes awkward values into ${file}`, async () => {
      const app = program({ config: { files: [file], relativePaths: true } })
      await checkInvocations(app, 1, 100)
      expect(filesOf(app)).to.deep.equal([file])
    })
  }

  it('lets each source win, and over each lower one', async () => {
    const app = program({ config: { files: ['low.toml', 'high.yaml'] } }, F.flag('jobs', F.int))
    const seen = new Set()
    for (const { argv, world, config } of sample(app)) {
      const texts = {
        argv: F.parse(app, argv).right?.toString(),
        env: world.env.APP_JOBS,
        high: world.files['high.yaml'],
        low: world.files['low.toml'],
      }
      const [winner, ...losers] = Object.keys(texts).filter((name) => texts[name] !== undefined)
      expect(config).to.equal(Number(/-?\d+(?="?\n?$)/.exec(texts[winner])[0]))
      for (const loser of losers) seen.add(`${winner} > ${loser}`)
    }
    expect([...seen]).to.have.members([
      'argv > env',
      'argv > high',
      'argv > low',
      'env > high',
      'env > low',
      'high > low',
    ])
  })

  it('gives a program with no sources an empty world', () => {
    for (const { world } of sample(schema, {}, 20)) expect(world).to.deep.equal({ env: {}, files: {} })
  })

  it('follows scoped, config: false, former names and path', async () => {
    const rm = F.struct({ all: F.toggle('all', { formerly: ['every'] }), force: F.toggle('force', { config: false }) })
    const commands = F.commands({ rm: F.command(rm), ls: F.command(F.toggle('long')) })
    const app = program({ scoped: true, config: { files: ['app.toml', '.env'] } }, commands)
    const worlds = sample(app, { path: ['rm'] }).map(({ world }) => world)
    expect(namesIn(worlds.map(({ env }) => env))).to.have.members(['HOME', 'APP_RM_ALL', 'APP_RM_FORCE'])
    for (const text of worlds.flatMap(({ files }) => Object.values(files))) {
      expect(text).to.match(/^(\[rm\]\nall = |APP_RM_ALL=).*\n$/)
    }
    await checkInvocations(app, 1, 50)
  })

  it('puts secrets in files of their own', async () => {
    const app = program({ secretFiles: true }, F.flag('token', F.string, { secret: true }))
    expect(namesIn(sample(app).map(({ world }) => world.env))).to.have.members(['APP_TOKEN', 'APP_TOKEN_FILE'])
    await checkInvocations(app, 1, 200)
  })

  it('gives paths as expandHome and relativePaths make them', async () => {
    const app = program({ expandHome: true, config: { files: ['/etc/app.toml'], relativePaths: true } })
    const outs = sample(app).map(({ config }) => config.out)
    expect(outs).to.include('/home/user/out')
    expect(outs.filter((out) => /^\/home\/user\/(?!out$)/.test(out))).not.to.deep.equal([])
    expect(outs.filter((out) => out.startsWith('/etc/'))).not.to.deep.equal([])
    await checkInvocations(app, 1, 100)
  })

  it('puts files where each kind of search finds them', async () => {
    const nearest = ['.apprc', { path: 'package.json', key: 'tool.app' }]
    const app = program({ config: { files: [{ path: 'app/a.yml', search: 'user' }, '~/.b.toml', { nearest }] } })
    expect(filesOf(app)).to.include.members([
      '/home/user/.config/app/a.yml',
      '/home/user/.b.toml',
      '/home/user/project/app/.apprc',
      '/home/user/project/package.json',
    ])
    await checkInvocations(app, 1, 100)
  })

  it('searches from the folder of searchFrom', async () => {
    const config = { files: [{ path: 'app.json', search: 'up' }], searchFrom: 'cwd' }
    const app = program({ config }, F.merge(schema, F.struct({ cwd: F.orUndefined(F.flag('cwd', F.folder)) })))
    expect(filesOf(app).filter((name) => /^\/home\/user\/project\/app\/.+\/app\.json$/.test(name))).not.to.deep.equal(
      [],
    )
    await checkInvocations(app, 1, 100)
  })

  const CONFIG_FLAGS = {
    'that the program gains': F.constant(null),
    'that is required': F.flag('config', F.file('.toml')),
    'with a default': F.flag('config', F.path, { default: 'app.toml' }),
    'with a preset': F.flag('config', F.union(F.boolean, F.path), {
      default: true,
      presets: [{ name: 'no-config', value: false }],
    }),
    'that is repeated': F.many(F.flag('config', F.path)),
    'that --no-config undoes': F.oneOf(
      { file: F.flag('config', F.path), none: F.toggle('no-config'), usual: F.constant(null) },
      { lastWins: true },
    ),
  }
  for (const [name, own] of Object.entries(CONFIG_FLAGS)) {
    it(`names files that are there, with a config flag ${name}`, async () => {
      const app = program({ config: { flag: 'config', files: ['app.toml'] } }, F.struct({ own, schema }))
      await checkInvocations(app, 1, 100, F.runnerWith(Parts.toml))
      expect(filesOf(app)).to.include('named.toml')
    })
  }

  it('draws a preset --no-config, which leaves out the usual files', async () => {
    const own = CONFIG_FLAGS['with a preset']
    const app = program({ config: { flag: 'config', files: ['app.toml'] } }, F.struct({ own, schema }))
    const skipping = fc.sample(arbitraryInvocation(app), { seed: 1, numRuns: 100 }).filter(({ config }) => !config.own)
    expect(skipping.length).to.be.above(5)
    for (const { world } of skipping) expect(world.files).to.deep.equal({})
  })

  it("writes no file in a format of the program's own", () => {
    const files = ['app.ini', { path: 'app.json', format: 'json5' }, 'app.toml']
    expect(filesOf(program({ config: { files } }))).to.deep.equal(['app.toml'])
  })

  it('keeps to the values that it is given, in every source', () => {
    const app = program({ config: { files: ['.env'] } })
    for (const { config } of sample(app, { values: { tag: fc.constant('a,b') } })) {
      expect(config.tags.filter((tag) => tag !== 'a,b')).to.deep.equal([])
    }
  })

  it('shrinks to the least line and world', async () => {
    const app = program({ config: { flag: 'config', files: ['app.toml', '.env'] } })
    for (let seed = 0; seed < 5; seed++) {
      const least = (isBug) =>
        fc.check(
          fc.property(arbitraryInvocation(app), (invocation) => !isBug(invocation)),
          { seed, numRuns: 2000 },
        ).counterexample[0]
      const plain = least(({ config }) => config.jobs > 9)
      expect([plain.argv, plain.world.files]).to.deep.equal([['--jobs=10'], {}])
      // A handler that reads the variable itself misses that argv overrides it.
      const overridden = least(({ config, world }) => Number(world.env.APP_JOBS ?? config.jobs) !== config.jobs)
      const { argv, world } = overridden
      expect(`APP_JOBS=${world.env.APP_JOBS} ${argv}`).to.be.oneOf(['APP_JOBS=1 --jobs=0', 'APP_JOBS=0 --jobs=1'])
      expect(world.files).to.deep.equal({})
      deepStrictEqual(await handed(app, overridden), overridden.config)
    }
  })
})
