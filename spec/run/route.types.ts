// Compiled, never run: each line fails to compile if a route's types are not inferred, or if misuse is let through.
import * as F from 'flag-codec'
import * as E from 'fp-ts/lib/Either.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `is<string>()(value)` compiles only if that is exactly the type of `value`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Expected> extends true ? [] : [never]
) => 0

const url = F.command(F.commands({ get: F.command(F.toggle('push')), set: F.command(F.argument('URL', F.url)) }))
const remote = F.commands({ add: F.command(F.argument('NAME', F.string)), url })
const app = F.commands({ count: F.command(F.flag('n', F.int)), remote: F.command(remote) })
type Config = F.TypeOf<typeof app>
declare const config: Config
declare const io: F.Io

// As a handler.
F.runner(
  app,
  F.route({
    count: (n, io, explain) => is<number>()(n) + is<F.Io>()(io) + is<F.Explanation<Config>>()(explain()),
    remote: F.route({
      add: async (name, io) => is<string>()(name) + is<F.Io>()(io),
      url: F.route({
        get: (push, io) => TE.right(is<boolean>()(push) + is<F.Io>()(io)),
        set: ({ href }) => void is<string>()(href),
      }),
    }),
  }),
)

// In a match of one's own.
export const run: F.Run = async (argv, io) =>
  F.pipe(
    await F.load(app, argv, io)(),
    E.matchW(
      (error) => F.respond(app, error, argv, io),
      F.route({
        count: (n) => is<number>()(n),
        remote: F.route({
          add: async (name) => is<string>()(name),
          url: F.route({ get: (push) => is<boolean>()(push), set: () => 0 }),
        }),
      }),
    ),
  )
is<number>()(
  F.pipe(
    F.parse(app, []),
    E.match(() => 2, F.route({ count: (n) => n, remote: F.route({ add: (name) => name.length, url: () => 0 }) })),
  ),
)
is<number | string>()(
  F.pipe(
    config,
    F.route({ count: (n) => n, remote: F.route({ add: (name) => name, url: ({ _tag }) => _tag.length }) }),
  ),
)
F.match(config, { count: (n) => n, remote: F.route({ add: (name) => is<string>()(name), url: () => 0 }) })

// With a context of one's own.
export const annotated: (config: Config, verbose: boolean) => number = F.route({
  count: (n, verbose) => is<number>()(n) + is<boolean>()(verbose),
  remote: F.route({ add: (name, verbose) => is<string>()(name) + is<boolean>()(verbose), url: () => 0 }),
})

// With nothing around it, the cases say what it takes.
const onCount = (n: number, io: F.Io): number => n + io.out.length
const onAdd = async (name: string, { verbose }: { verbose: boolean }, depth?: number) => (verbose ? name.length : depth)
export const alone = F.route({ count: onCount, remote: F.route({ add: onAdd, url: () => 0 }) })
is<number | Promise<number | undefined>>()(alone(config, { ...io, verbose: true }))
alone(config, { ...io, verbose: true }, 3)
alone({ _tag: 'count', value: 1 }, { ...io, verbose: true })
// @ts-expect-error One case needs more than an Io.
alone(config, io)
// @ts-expect-error The context is needed.
alone(config)
// @ts-expect-error The depth is a number.
alone(config, { ...io, verbose: true }, '3')
const plain = F.route({ count: onCount, remote: () => 0 })
F.runner(app, plain)
F.runner(app, F.route({ count: onCount, remote: F.route({ add: (name: string) => name.length, url: () => 0 }) }))
export const handler: F.Handler<Config> = plain
is<number>()(F.pipe(config, F.route({ count: (n: number) => n, remote: () => 0 })))
const counts = F.route({ count: (n: number) => n, remote: () => 0 })
is<number>()(
  F.pipe(
    F.parse(app, []),
    E.match(() => 2, counts),
  ),
)
F.route({ count: onCount, remote: () => 0 })(config, io)
F.route({ count: (n: number, ...words: Array<string>) => words[n], remote: () => '' })(config, 'a', 'b')
// @ts-expect-error A case is missing.
F.route({ count: onCount })(config, io)
// @ts-expect-error A case is no function.
F.runner(app, F.route({ count: 1, remote: () => 0 }))

// @ts-expect-error A case is missing.
F.runner(app, F.route({ count: () => 0 }))
// @ts-expect-error A nested case is missing.
F.runner(app, F.route({ count: () => 0, remote: F.route({ add: () => 0 }) }))
// @ts-expect-error A case is unknown.
F.runner(app, F.route({ count: () => 0, remote: () => 0, other: () => 0 }))
// @ts-expect-error A nested case is unknown.
F.runner(app, F.route({ count: () => 0, remote: F.route({ add: () => 0, url: () => 0, other: () => 0 }) }))
// @ts-expect-error A case takes another value.
F.runner(app, F.route({ count: (n: string) => n.length, remote: () => 0 }))
// @ts-expect-error A case needs more than the runner gives.
F.runner(app, F.route({ count: () => 0, remote: F.route({ add: onAdd, url: () => 0 }) }))
// @ts-expect-error A string is no exit code.
F.runner(app, F.route({ count: () => 'done', remote: () => 0 }))

// Lazy modules.
declare const esm: () => Promise<{ default: typeof onCount; other: 1 }>
declare const commonJs: () => Promise<{ default: { default: typeof onCount } }>
declare const named: () => Promise<{ onCount: typeof onCount }>
declare const group: () => Promise<{ default: typeof plain }>
const [fromEsm, fromCommonJs] = [F.lazy(esm), F.lazy(commonJs)]
is<(n: number, io: F.Io) => Promise<number>>()(fromEsm)
is<(n: number, io: F.Io) => Promise<number>>()(fromCommonJs)
F.runner(F.flag('n', F.int), F.lazy(esm))
F.runner(app, F.lazy(group))
F.runner(app, F.route({ count: F.lazy(esm), remote: F.route({ add: (name) => is<string>()(name), url: () => 0 }) }))
F.runner(app, F.route({ count: F.lazy(commonJs), remote: () => 0 }))
F.runner(app, F.route({ count: F.lazy(() => esm()), remote: () => 0 }))
declare const untyped: string
F.runner(app, F.route({ count: F.lazy(() => import(untyped)), remote: () => 0 }))
// @ts-expect-error The module is for another command.
F.runner(app, F.route({ count: () => 0, remote: F.lazy(esm) }))
// @ts-expect-error So is this one.
F.runner(app, F.route({ count: () => 0, remote: F.route({ add: F.lazy(() => commonJs()), url: () => 0 }) }))
// @ts-expect-error The module has no default export.
F.runner(app, F.route({ count: F.lazy(named), remote: () => 0 }))
