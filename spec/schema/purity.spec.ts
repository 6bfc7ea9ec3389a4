import { execFileSync } from 'node:child_process'
import { setImmediate } from 'node:timers/promises'
import { expect } from 'chai'
import * as F from '../../lib'
import { error, ok, or, ROOT } from '../support/results'

describe('purity', () => {
  it('freezes schemas all the way down, and leaves what it was given alone', () => {
    const [aliases, fallback] = [['b'], [{ n: 1 }]]
    const inner = F.oneOf({ a: or(fallback, F.many(F.flag('a', F.string, { aliases }))), none: F.constant([1]) })
    const app = F.program(F.prefixed('p')(F.commands({ go: F.command(F.merge(F.struct({ inner }))) })), {
      name: 'app',
      examples: ['app'],
    })
    const thawed = (value) =>
      typeof value !== 'object' || value === null
        ? []
        : [...(Object.isFrozen(value) ? [] : [value]), ...Object.values(value).flatMap(thawed)]
    expect(thawed(app)).to.deep.equal([])
    expect(thawed([aliases, fallback])).to.have.length(4)
  })

  it('carries nothing over when a caller mutates a result', () => {
    const schema = F.struct({
      list: or([{ n: 1 }], F.many(F.flag('list', F.string))),
      when: or(new Date(0), F.flag('when', F.date)),
      bare: F.flag('bare', F.list(F.string), { implicit: ['x'] }),
      fixed: F.constant(new Map([['k', [1]]])),
      empty: F.many(F.flag('empty', F.string)),
      absent: F.optional(F.flag('absent', F.string)),
    })
    const first = ok(schema, '--bare')
    const before = structuredClone(first)
    first.list[0].n = 2
    first.when.setTime(5)
    first.absent._tag = 'Some'
    for (const list of [first.list, first.bare, first.empty, first.fixed.get('k')]) list.push('more')
    error(schema, '--help').path.push('more')
    expect(ok(schema, '--bare')).to.deep.equal(before)
    expect(error(schema, '--help').path).to.deep.equal([])
  })

  it('keeps no parsed value alive', async () => {
    const schema = F.struct({ url: F.flag('url', F.url) })
    const held = (() => new WeakRef(ok(schema, '--url https://example.com').url))()
    await setImmediate()
    globalThis.gc()
    expect(held.deref()).to.equal(undefined)
    expect(ok(schema, '--url https://example.org').url.host).to.equal('example.org')
  })

  it('shares no item of a Set default between parses', () => {
    const schema = or(new Set([{ n: 1 }]), F.map((n) => new Set([{ n }]))(F.flag('n', F.int)))
    for (const item of ok(schema, '')) item.n++
    expect([...ok(schema, '')]).to.deep.equal([{ n: 1 }])
  })

  it('encodes a default only for help, and only once', () => {
    let calls = 0
    const schema = or(1, F.flag('n', { ...F.int, encode: (n) => (calls++, String(n)) }))
    ok(schema, '')
    F.formatError(schema, error(schema, '-nx'))
    expect(calls).to.equal(0)
    for (const width of [80, 80, 40]) F.help(schema, { width })
    expect(calls).to.equal(1)
  })

  it('registers nothing on import, and loads no other package', () => {
    const script = `
      const state = () => JSON.stringify([Reflect.ownKeys(globalThis).map(String), process.eventNames().map(String)])
      const before = state()
      for (const entry of ['', '/node', '/go', '/docs']) require('flag-codec' + entry)
      console.log(before === state(), Object.keys(require.cache).filter((path) => !path.includes('dist')))`
    expect(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' })).to.equal('true []\n')
  })
})
