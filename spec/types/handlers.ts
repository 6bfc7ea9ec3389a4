// Compiled, never run: each line fails to compile if a handler's types are not inferred, or if misuse is let through.
import { expectTypeOf } from 'expect-type'
import * as F from 'flag-codec'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as T from 'fp-ts/lib/Task.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

const app = F.struct({ n: F.flag('n', F.int) })
type Config = F.TypeOf<typeof app>

F.runner(app, (config, io, explain) => {
  expectTypeOf(config).toEqualTypeOf<{ readonly n: number }>()
  expectTypeOf(io).toEqualTypeOf<F.Io>()
  expectTypeOf(explain()).toEqualTypeOf<F.Explanation<Config>>()
  return TE.right(config.n)
})
F.runner(app, ({ n }) => (n > 0 ? E.right(n) : E.left('too small')))
F.runner(app, async ({ n }) => (n > 0 ? n : E.left(new Error('too small'))))
F.runner(app, ({ n }) => T.of(n))
F.runner(app, (_, io) => T.fromIO(() => io.out('')))
F.runner(app, () => TE.left({ _tag: 'NotFound' }))
F.runner(app, ({ n }) => TE.tryCatch(async () => n, E.toError))
F.runner(app, () => RTE.asks((io: F.Io) => io.out('')))
F.runner(app, () => RTE.asks(({ env }: Pick<F.Io, 'env'>) => Number(env.CODE)))
F.runner(app, ({ n }) => RTE.of(n))
F.runner(app, () =>
  F.pipe(
    RTE.ask<F.Io>(),
    RTE.flatMapTaskEither((io) => TE.tryCatch(() => io.readFile('a'), E.toError)),
    RTE.map((bytes) => {
      expectTypeOf(bytes).toEqualTypeOf<Uint8Array>()
      return bytes.length
    }),
  ),
)
F.runner(app, () => (io) => {
  expectTypeOf(io).toEqualTypeOf<F.Io>()
  return TE.right(0)
})

const tool = F.commands({ a: F.command(app), b: F.command(app), c: F.command(app) })
F.runner(tool, F.match({ a: ({ n }) => TE.right(n), b: ({ n }) => n, c: () => RTE.left('no') }))

// @ts-expect-error A string is no exit code.
F.runner(app, () => E.right('done'))
// @ts-expect-error Nor is it one in a task.
F.runner(app, () => T.of('done'))
// @ts-expect-error A result that nobody prints would be dropped.
F.runner(app, () => TE.right([1]))
// @ts-expect-error The inner task would never run.
F.runner(app, () => TE.right(TE.right(0)))
// @ts-expect-error The runner has only an Io to give.
F.runner(app, () => RTE.asks(({ port }: { port: number }) => port))
// @ts-expect-error An Option has no failure to report.
F.runner(app, () => O.some(0))

// Users call a `Handler`, and build an `Io` of their own.
expectTypeOf<ReturnType<F.Handler<Config>>>().toEqualTypeOf<number | void | Promise<number | void>>()
export const wrap = <A>(root: F.Root<A>, handler: F.Handler<A>): F.Run => F.runner(root, handler)
export const own: F.Io = {
  out: () => undefined,
  err: () => undefined,
  env: {},
  readFile: async () => new Uint8Array(),
  readStdin: async () => new Uint8Array(),
  style: { out: {}, err: {} },
}
