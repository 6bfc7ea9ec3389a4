import Ajv from 'ajv'
import { expect } from 'chai'
import * as F from '../../lib'
import { baseOf } from '../../lib/codec/codec'
import { jsonSchema } from '../../lib/docs'
import { decodeFor } from '../../lib/engine/sources/decode'
import { rootScope } from '../../lib/engine/scope/build'
import { allScopes } from '../../lib/engine/scope/navigate'
import { keysOf } from '../support/keys'
import { fromData } from '../../lib/engine/sources/setting'
import { settingsOfTable } from '../../lib/engine/sources/tables'
import { randomSchema } from '../support/schemas'
import { randomOf } from '../config/texts'

/** The schema goes through text, as it does on its way to an editor. */
const validatorOf = (root) => new Ajv({ strict: true }).compile(JSON.parse(JSON.stringify(jsonSchema(root))))

const app = (options = {}) =>
  F.program(
    F.struct({
      logFile: F.flag('log-file', F.path, { default: 'a.log', description: 'Where to log', formerly: ['journal'] }),
      jobs: F.flag('jobs', F.between(1, 8)(F.int), { default: 4 }),
      level: F.flag('level', F.named({ low: 1, high: 9 }), { default: 1, presets: [{ name: 'loud', value: 9 }] }),
      tags: F.many(F.flag('tag', F.pattern(/v\d+/, 'a tag'))),
      ports: F.flag('ports', F.list(F.port), { default: [80] }),
      labels: F.many(F.flag('label', F.pair(F.literal('a', 'b'), F.int))),
      mount: F.optional(F.flag('mount', F.fields({ src: F.nonEmpty, ro: F.boolean }, { optional: ['ro'] }))),
      exec: F.optional(F.rest('exec', F.string)),
      wait: F.flag('wait', F.duration, { default: 90_000, deprecated: 'use --jobs' }),
      token: F.flag('token', F.literal('S3CRET', 'other'), { default: 'S3CRET', secret: true }),
      force: F.toggle('force', { config: false }),
      debug: F.toggle('debug', { hidden: true }),
      provider: F.flag('build.target', F.string, { default: '' }),
      db: F.prefixed('db')(F.struct({ size: F.flag('pool-size', F.int, { default: 1 }) })),
      run: F.commands({
        build: F.command(F.struct({ all: F.toggle('all') }), { description: 'Build it', formerly: ['make'] }),
      }),
    }),
    { name: 'app', config: { flag: 'config' }, ...options },
  )

describe('jsonSchema', () => {
  const validators = { plain: validatorOf(app()), scoped: validatorOf(app({ scoped: true })) }

  // prettier-ignore
  for (const [isValid, data, kind = 'plain'] of [
    [true, {}], [true, { $schema: './app.schema.json' }],
    [true, { 'log-file': 'x' }], [true, { log_file: 'x' }], [true, { logFile: 'x' }], [true, { journal: 'x' }],
    [false, { logfile: 'x' }], [false, { 'log-file': ['x'] }], [false, { config: 'x' }], [false, { force: true }],
    [true, { jobs: 8 }], [false, { jobs: 9 }], [false, { jobs: 1.5 }],
    [true, { level: 'high' }], [false, { level: 'hi' }], [false, { level: 9 }], [false, { loud: true }],
    [true, { tag: ['v1', 'v2'] }], [true, { tag: 'v1' }], [false, { tag: ['v1x'] }],
    [true, { ports: 80 }], [true, { ports: [] }], [false, { ports: [65536] }],
    [true, { label: { a: 1 } }], [true, { label: ['a=1'] }], [false, { label: { c: 1 } }], [false, { label: 'c=1' }],
    [true, { mount: { src: 'a' } }], [true, { mount: 'src=a,ro' }], [false, { mount: { src: '' } }], [false, { mount: { ro: true } }],
    [true, { exec: ['a', 'b'] }], [false, { exec: [] }],
    [true, { wait: '1h30m' }], [false, { wait: 5 }], [false, { wait: '5' }],
    [true, { debug: true }],
    [true, { db: { poolSize: 2 } }], [true, { dbPoolSize: 2 }], [false, { db: { size: 2 } }], [false, { db: 2 }],
    [true, { build: { all: true, jobs: 2, target: 'x', db: { pool_size: 2 } } }], [true, { make: { all: true } }],
    [false, { build: { al: true } }], [true, { all: true }],
    [false, { all: true }, 'scoped'], [true, { build: { all: true, jobs: 2 } }, 'scoped'],
  ]) {
    it(`${isValid ? 'accepts' : 'refuses'} ${JSON.stringify(data)} (${kind}), as the program does`, () => {
      const result = F.parse(app({ scoped: kind === 'scoped' }), ['build'], { config: [{ name: 'a.json', data }] })
      expect([validators[kind](data), result._tag === 'Right']).to.deep.equal([isValid, isValid])
    })
  }

  it('gives the table under a command to the command, though a flag has its name', () => {
    const pairs = F.many(F.flag('env', F.pair(F.string, F.string)))
    const isValid = validatorOf(F.struct({ pairs, run: F.commands({ env: F.command(F.toggle('all')) }) }))
    expect([{ all: true }, { a: 'b' }, ['a=b']].map((env) => isValid({ env }))).to.deep.equal([true, false, true])
  })

  it('has descriptions and defaults', () => {
    const { $schema, properties } = jsonSchema(app())
    expect($schema).to.equal('http://json-schema.org/draft-07/schema#')
    expect(properties['log-file']).to.deep.equal({ description: 'Where to log', type: 'string', default: 'a.log' })
    expect(properties.jobs).to.deep.equal({ type: 'integer', minimum: 1, maximum: 8, default: 4 })
    expect(properties.wait).to.include({ description: '(deprecated: use --jobs)', default: '1m30s' })
    expect([properties.ports.default, properties.level.default]).to.deep.equal([[80], 'low'])
    expect(properties.build.properties.all).to.deep.equal({ type: 'boolean', default: false })
  })

  it('offers no former or hidden name, and holds no secret', () => {
    const schema = jsonSchema(app())
    expect(schema.properties).not.to.have.any.keys('journal', 'make', 'debug')
    expect(JSON.stringify(schema)).not.to.include('S3CRET')
  })
})

describe('jsonSchema, over random schemas and files', () => {
  const SEEDS = Array.from({ length: Number(process.env.FUZZ_SCHEMAS ?? 40) }, (_, at) => at + 1)
  const SCALARS = [
    true,
    false,
    0,
    2,
    4,
    -7,
    1.5,
    65536,
    2 ** 60,
    '',
    'x',
    'a',
    'auto',
    'help',
    '1h',
    '4KiB',
    'a:x',
    'k=1',
  ]
  const VALUES = [
    ...SCALARS,
    ...SCALARS.map((one) => [one]),
    [],
    [1, 2],
    ['a', 1],
    [[1], [2]],
    { a: 1 },
    { k: 'x' },
    {},
  ]
  const SPELLINGS = [
    (key) => key,
    (key) => key.replace(/(?<=[a-z])(?=[A-Z])|[-.]/g, '_').replace(/(?<=..)[A-Z]/g, (letter) => letter.toLowerCase()),
    (key) => key.replace(/[-.](.)/g, (_, letter) => letter.toUpperCase()),
  ]
  const nested = (path, value) => path.reduceRight((inner, key) => ({ [key]: inner }), value)

  /** The kinds whose every rule a JSON Schema can state. */
  function isFullyStated(codec) {
    const { shape, choices, decode } = baseOf(codec)
    if (choices !== undefined) return true
    if (shape?.original?.decode !== decode || ['derived'].includes(codec.shape?.kind)) return false
    const parts = shape.members ?? shape.parts ?? (shape.item && [shape.item])
    return (
      parts?.every(isFullyStated) ?? ['boolean', 'int', 'number', 'string', 'path', 'duration'].includes(shape.kind)
    )
  }

  /** Whether the program knows every key of a file, and whether it takes every value too. */
  function verdict(scope, data) {
    const { assignments, faults } = settingsOfTable(scope, '', fromData(data))
    const takes = assignments.every(({ slot, settings }) =>
      settings.every((one) => decodeFor(slot, one)._tag === 'Right'),
    )
    return { knows: faults.length === 0, takes: faults.length === 0 && takes, slot: assignments[0]?.slot }
  }

  /** Whether a value has the JSON type of what the codec makes of it. */
  function isNatural(slot, value) {
    const items = slot.repeated && Array.isArray(value) ? value : [value]
    const decoded = items.map((item) => decodeFor(slot, fromData(item)).right)
    const isSplit = slot.separator !== undefined && items.some((item) => String(item).includes(slot.separator))
    return !isSplit && items.every((item, at) => JSON.stringify(item) === JSON.stringify(decoded[at]))
  }

  function* cases() {
    for (const seed of SEEDS) {
      const root = randomSchema(seed, { secrets: false })
      const scoped = randomSchema(seed, { secrets: false, sources: { scoped: true } })
      const isGo = rootScope(root).dialect.sequential
      const chosen = seed % 2 === 0 && !isGo ? scoped : root
      yield { seed, scopes: allScopes(rootScope(chosen)), schema: jsonSchema(chosen), isValid: validatorOf(chosen) }
    }
  }

  it('agrees with the program on each key and value', () => {
    const counts = { accepted: 0, refused: 0, natural: 0, unknown: 0 }
    for (const { seed, scopes, isValid } of cases()) {
      const { pick } = randomOf(seed)
      const words = scopes.flatMap((scope) => [...scope.path, ...scope.flags.map(({ leaf }) => leaf.name)])
      for (const slot of scopes.flatMap(({ flags }) => flags)) {
        for (const { path } of keysOf(slot)) {
          for (const value of VALUES) {
            const data = nested(path.map(pick(SPELLINGS)), value)
            const verdicts = scopes.map((scope) => verdict(scope, data)).filter((one) => one.slot !== undefined)
            const note = `seed ${seed}: ${JSON.stringify(data)}`
            if (verdicts.length === 0 || !verdicts.every((one) => isFullyStated(one.slot.codec))) continue
            const natural = verdicts.some((one) => one.takes && isNatural(one.slot, value))
            if (natural) expect(isValid(data), note).to.equal(true)
            if (!verdicts.some(({ takes }) => takes)) expect(isValid(data), note).to.equal(false)
            counts[isValid(data) ? 'accepted' : 'refused']++
            if (natural) counts.natural++
          }
          // A key in a table that may not be its own.
          const moved = nested([pick(words), pick([...words, 'nothing'])].slice(pick([0, 1])), pick(SCALARS))
          const isKnown = scopes.every((scope) => verdict(scope, moved).knows)
          const isSet = scopes.some((scope) => verdict(scope, moved).slot !== undefined)
          if (isValid(moved)) expect(isSet, `seed ${seed}: ${JSON.stringify(moved)}`).to.equal(true)
          if (!isKnown) counts.unknown++
        }
      }
    }
    for (const count of Object.values(counts)) expect(count, JSON.stringify(counts)).to.be.above(100)
  })

  it('gives defaults that it and the program accept', () => {
    let count = 0
    for (const { seed, scopes, schema, isValid } of cases()) {
      for (const [key, { default: value }] of Object.entries(schema.properties)) {
        if (value === undefined) continue
        const note = `seed ${seed}: ${key} = ${JSON.stringify(value)}`
        expect([isValid({ [key]: value }), verdict(scopes[0], { [key]: value }).takes], note).to.deep.equal([
          true,
          true,
        ])
        count++
      }
    }
    expect(count).to.be.above(20)
  })
})
