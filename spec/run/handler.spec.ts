import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import * as E from 'fp-ts/lib/Either.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as T from 'fp-ts/lib/Task.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as F from '../../lib'
import { ROOT } from '../support/results'
import { compile } from '../support/tools'

const ran = (handler) => F.capture(F.runner(F.struct({}), handler), [])

describe('an fp-ts handler', () => {
  it('has its types inferred', () => {
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --noEmit'.split(' ')
    expect(compile([...options, join(ROOT, 'spec', 'types', 'handlers.ts')])).to.equal('')
  })

  const kinds = {
    Either: (either) => either,
    'promise of an Either': async (either) => either,
    TaskEither: TE.fromEither,
    'promise of a TaskEither': async (either) => TE.fromEither(either),
    ReaderTaskEither: RTE.fromEither,
  }
  for (const [name, lift] of Object.entries(kinds)) {
    it(`may give: ${name}`, async () => {
      expect(await ran(() => lift(E.right(3)))).to.deep.equal({ code: 3, out: '', err: '' })
      expect(await ran(() => lift(E.right(undefined)))).to.deep.equal({ code: 0, out: '', err: '' })
      expect(await ran(() => lift(E.left(new Error('no'))))).to.deep.equal({ code: 1, out: '', err: 'error: no\n' })
    })
  }

  it('has its task run once, and its reader given the Io', async () => {
    expect(await ran((_, io) => T.fromIO(() => io.out('x')))).to.deep.equal({ code: 0, out: 'x', err: '' })
    expect(await ran(() => RTE.asks((io: F.Io) => io.out('x')))).to.deep.equal({ code: 0, out: 'x', err: '' })
  })

  it('is at fault if its task rejects', async () => {
    const { code, err } = await ran(() => () => Promise.reject(new Error('boom')))
    expect(code).to.equal(1)
    expect(err).to.match(/^Error: boom\n +at /)
  })

  it('is refused if it gives no exit code', async () => {
    for (const [result, shown] of [
      [TE.right(256), '256'],
      [E.right({ rows: 2 }), '{ rows: 2 }'],
      [{ _tag: 'None' }, '{ _tag: "None" }'],
      [TE.right(TE.right(0)), '[function]'],
    ]) {
      const { code, err } = await ran(() => result)
      expect(code).to.equal(1)
      expect(err).to.include(`gave ${shown} as its exit code`)
    }
  })

  for (const [left, err] of [
    ['no such user\n', 'error: no such user\n'],
    ['\x1b[2J', 'error: \\x1b[2J\n'],
    [{ _tag: 'Busy', message: 'try later' }, 'error: try later\n'],
    [{ _tag: 'NotFound', id: 7 }, 'error: { _tag: "NotFound", id: 7 }\n'],
    [['a', new Error('b')], 'error: a\nerror: b\n'],
    [[], 'error: []\n'],
    [undefined, 'error: undefined\n'],
    [new RangeError(), 'error: RangeError\n'],
    [new Error('a', { cause: new Error('b') }), 'error: a\ncaused by error: b\n'],
    [new AggregateError([new Error('a'), 'b'], 'both'), 'error: both\n  error: a\n  error: b\n'],
  ]) {
    it(`prints a Left as ${JSON.stringify(err)}`, async () =>
      void expect(await ran(() => E.left(left))).to.deep.equal({ code: 1, out: '', err }))
  }
})

describe('what is thrown', () => {
  const printed = async (thrown) => (await ran(() => Promise.reject(thrown))).err

  it('is shown with what JSON would drop or refuse', async () => {
    const data = { id: 1n, at: new URL('file:///a'), seen: new Map([['k', new Set([NaN])]]), why: new Error('x') }
    expect(await printed(Object.assign(Object.create(null), data))).to.equal(
      'error: { id: 1, at: file:///a, seen: [["k", [NaN]]], why: Error: x }\n',
    )
    expect(await printed(Symbol('s'))).to.equal('error: Symbol(s)\n')
    expect(await printed({ toString: () => 'my own words' })).to.equal('error: my own words\n')
  })

  it('may hold itself, go on for ever, or refuse to be read', async () => {
    const loop = { inner: {} }
    loop.inner = loop
    expect(await printed(loop)).to.equal('error: { inner: [circular] }\n')
    const error = new Error('again')
    error.cause = error
    expect(await printed(error)).to.match(/\ncaused by an error shown above\n$/)
    const endless = () => Object.defineProperty(new Error('more'), 'cause', { get: endless })
    expect(await printed(endless())).to.match(/more errors than can be shown\n$/)
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    expect(await printed(new Error('outer', { cause: proxy }))).to.match(/^Error: outer\n[^]*unprintable value\n$/)
  })

  it('keeps a long chain of causes', async () => {
    const chain = [...'abcdefghij'].reduce((cause, message) => new Error(message, { cause }), new Error('root'))
    expect(await printed(chain)).to.include('caused by Error: root\n')
  })

  it('keeps the stack of an error from another realm, or with a changed message', async () => {
    expect(await printed(runInNewContext('new TypeError("far")'))).to.match(/TypeError: far\n +at /)
    const error = new Error('first')
    void error.stack
    error.message = 'second'
    expect(await printed(error)).to.match(/^Error: second\nError: first\n +at /)
  })

  it('keeps both halves of a SuppressedError', async () => {
    const both = Object.assign(new Error('while disposing'), { error: 'close failed', suppressed: 'work failed' })
    expect(await printed(both)).to.match(/\n {2}error: close failed\n {2}error: work failed\n$/)
  })
})
