import { expect } from 'chai'
import * as fc from 'fast-check'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../../lib'
import { messages, none, ok, or, problems, some, tags } from '../../support/results'

const program = (fields) => F.program(F.struct(fields), { name: 'app', envPrefix: 'APP' })
const files = (...all) => ({ config: all.map((data, at) => ({ name: `f${at}`, data })) })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined })
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 })

describe('other sources', () => {
  const word = fc.constantFrom('a', 'b', 'default')
  // prettier-ignore
  const KINDS = {
    flag: [or('default', F.flag('log-file', F.string)), word, 'default'],
    list: [or(['default'], F.many(F.flag('log-file', F.string))), fc.array(word, { minLength: 1, maxLength: 3 }), ['default']],
    toggle: [F.toggle('log-file'), fc.boolean(), false],
    counter: [F.counter('log-file'), fc.nat(3), 0],
    prefixed: [F.prefixed('log')(or(0, F.flag('file', F.int))), fc.nat(3), 0],
  }
  for (const [kind, [schema, values, fallback]] of Object.entries(KINDS)) {
    it(`takes a ${kind} whole from the highest layer, even if it equals the default`, () => {
      const layer = maybe(values)
      check(
        layer,
        layer,
        layer,
        layer,
        fc.constantFrom('log-file', 'log_file', 'logFile'),
        (argv, env, late, early, key) => {
          const words = [argv ?? []].flat().map((value) => `--log-file=${value}`)
          const sources = { env: { APP_LOG_FILE: env?.toString() }, ...files({ [key]: early }, { [key]: late }) }
          const { config, sources: found } = F.explain(program({ x: schema }), words, sources).right
          const at = [argv, env, late, early, fallback].findIndex((value) => value !== undefined)
          expect(config.x).to.deep.equal([argv, env, late, early, fallback][at])
          expect(found.get('log-file')).to.deep.equal(
            [
              { _tag: 'Argv', index: words.length - 1 },
              { _tag: 'Env', name: 'APP_LOG_FILE' },
              { _tag: 'File', name: 'f1' },
              { _tag: 'File', name: 'f0' },
              { _tag: 'Default' },
            ][at],
          )
        },
      )
    })
  }

  it('lets the highest layer with evidence pick the branch', () => {
    const app = program({ x: F.oneOf({ json: F.toggle('json'), csv: F.toggle('csv'), plain: F.constant(true) }) })
    const layer = fc.record({ json: fc.boolean(), csv: fc.boolean() }, { requiredKeys: [] })
    check(layer, layer, layer, (...layers) => {
      const argv = Object.entries(layers[0]).map(([name, on]) => `--${name}=${on}`)
      const sources = {
        env: { APP_JSON: layers[1].json?.toString(), APP_CSV: layers[1].csv?.toString() },
        ...files(layers[2]),
      }
      const [json, csv] = ['json', 'csv'].map((name) => {
        const at = layers.findIndex((one) => name in one)
        return layers[at]?.[name] ? at : Infinity
      })
      if (json === csv && json < Infinity) expect(tags(app, argv, sources)).to.deep.equal(['Conflict'])
      else expect(ok(app, argv, sources).x._tag).to.equal(json < csv ? 'json' : csv < json ? 'csv' : 'plain')
    })
  })

  it('completes an optional group, in a command, from any mix of layers', () => {
    const login = F.optional(F.struct({ user: F.flag('user', F.string), key: F.flag('key', F.string) }))
    const app = program({ x: F.commands({ go: F.command(login), other: F.command(F.flag('n', F.int)) }) })
    const place = fc.constantFrom('argv', 'env', 'file', 'table', 'nowhere')
    check(fc.record({ user: place, key: place }), (places) => {
      const at = (where) => Object.keys(places).filter((name) => places[name] === where)
      const data = (where) => Object.fromEntries(at(where).map((name) => [name, 'v']))
      const argv = ['go', ...at('argv').map((name) => `--${name}=v`)]
      const env = { APP_N: 'bad', ...Object.fromEntries(at('env').map((name) => [`APP_${name.toUpperCase()}`, 'v'])) }
      const sources = { env, ...files({ ...data('file'), n: 'bad', go: data('table'), other: { n: 'bad' } }) }
      if (at('nowhere').length === 1) expect(tags(app, argv, sources)).to.deep.equal(['Missing'])
      else
        expect(ok(app, argv, sources).x.value).to.deep.equal(
          at('nowhere').length === 2 ? none : some({ user: 'v', key: 'v' }),
        )
    })
  })

  const app = program({
    name: or('d', F.flag('name', F.string)),
    port: or(1, F.flag('port', F.port)),
    tags: or(['d'], F.many(F.flag('tag', F.string))),
    db: F.prefixed('db')(or('d', F.flag('host', F.string))),
  })

  it('takes an empty variable as a value only if the codec accepts it', () => {
    expect(ok(app, '', { env: { APP_NAME: '', APP_PORT: '', APP_TAG: '' }, ...files({ port: 2 }) })).to.deep.equal({
      name: '',
      port: 2,
      tags: [],
      db: 'd',
    })
  })

  it('decodes only the winning layer', () => {
    expect(ok(app, '--port 3', { env: { APP_PORT: 'x' }, ...files({ port: [] }) }).port).to.equal(3)
    expect(messages(app, '', { env: { APP_PORT: 'x' } })).to.deep.equal([
      'invalid value "x" for APP_PORT: expected a port from 0 to 65535',
    ])
  })

  it('nests tables for prefixes, and lets a command table outrank the top level', () => {
    for (const data of [{ db: { host: 'h' } }, { dbHost: 'h' }, { 'db.host': 'h' }])
      expect(ok(app, '', files(data)).db).to.equal('h')
    const tool = program({ v: F.counter('v'), x: F.commands({ go: F.command(F.struct({})) }) })
    expect(ok(tool, 'go', files({ go: { v: 2 }, v: 1 })).v).to.equal(2)
  })

  it('reports unknown keys, two spellings and wrong shapes', () => {
    expect(messages(app, '', files({ prot: 1, db: { hots: 1 } }))).to.deep.equal([
      'f0: unknown key "prot"; did you mean port?',
      'f0: unknown key "hots"; did you mean host?',
    ])
    expect(tags(app, '', files({ db_host: 'a', db: { host: 'b' } }))).to.deep.equal(['Conflict'])
    expect(problems(app, '', files({ name: ['a'] }))[0].reason).to.equal('expected a single value, not an array')
    const loop = { name: {} }
    loop.name = loop
    for (const data of [[], 'text', { db: 1 }, loop, { name: () => 1 }])
      expect(tags(app, '', files(data))).to.deep.equal(['BadFile'])
  })

  it('hands tables and arrays to json, list and repeated pair flags', () => {
    const schema = program({
      j: F.flag('j', F.json(C.struct({ a: C.array(C.number) }))),
      l: F.flag('l', F.list(F.string)),
      p: F.many(F.flag('p', F.pair(F.string, F.int))),
    })
    expect(ok(schema, '', files({ j: { a: [1] }, l: ['a,b', 2], p: { k: 1 } }))).to.deep.equal({
      j: { a: [1] },
      l: ['a,b', '2'],
      p: [['k', 1]],
    })
  })

  it('names every way to supply a missing value', () => {
    const tool = F.program(F.commands({ go: F.command(F.flag('log-file', F.path)) }), {
      name: 'a',
      envPrefix: 'A',
      config: { files: [] },
    })
    expect(messages(tool, 'go')).to.deep.equal([
      'missing flag --log-file (or set A_LOG_FILE or "go.log-file" in a config file)',
    ])
  })
})
