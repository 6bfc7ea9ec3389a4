// Under `declaration: true` the compiler must be able to write out the type of whatever a user exports.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { install, project, ROOT, run, tsc, TYPESCRIPTS } from './projects.mjs'

const USES = `import * as F from 'flag-codec'
import * as Go from 'flag-codec/go'
import * as P from 'flag-codec/parts'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import * as C from 'io-ts/lib/Codec.js'

const standard = { '~standard': { validate: (value: unknown) => ({ value }), types: { output: 'a' } } }
export const codecs = {
  range: F.between(1, 9)(F.int),
  compound: F.list(F.pair(F.literal('a', 'b'), F.union(F.address, F.url, F.date))),
  fields: F.fields({ host: F.string, port: F.port }, { optional: ['port'] }),
  named: F.named({ low: 1, high: 2 }),
  json: F.json(C.struct({ a: C.number })),
  standard: F.fromStandardSchema(standard, String),
  spread: { ...F.int, metavar: 'N' },
}
export const steps = {
  range: F.between(1n, 9n),
  refineCodec: F.refineCodec((n: number) => n > 0, 'positive'),
  composeCodec: F.composeCodec(C.string),
  imapCodec: F.imapCodec(Number, String),
  withDefault: F.withDefault(['a']),
  map: F.map(String),
  prefixed: F.prefixed('db'),
  section: F.section('Output'),
}
const leaves = { n: F.optional(F.flag('n', codecs.fields)), at: F.tuple('at', [F.int, F.path]), exec: F.rest('exec', F.string) }
export const schema = F.merge(
  F.struct(leaves),
  F.struct({ one: F.oneOf({ a: F.toggle('a'), b: F.toggle('b') }), all: F.sequence({ c: F.flag('c', F.int) }) }),
  sequenceS(F.Apply)({ files: F.many1(F.argument('FILE', F.path)), wait: Go.duration('wait', 1n, '') }),
)
export const generic = <A,>(codec: F.ValueCodec<A>) => F.merge(F.struct({ a: F.flag('a', codec) }), F.struct({}))
export const group = <S extends F.Schema<unknown>>(inner: S) => F.commands({ a: F.command(F.struct({ inner })) })
export const add = F.command(schema, { description: 'Add' })
export const app = F.program(F.commands({ add }), { name: 'app' })
export const flagSet = Go.flagSet('app', F.struct({ rest: Go.args }))

export const handler = (config: F.TypeOf<typeof schema>, io: F.Io) => ({ config, io, copy: { ...io }, env: io.env, style: io.style })
export const explaining = (explanation: F.Explanation<number>) => ({ ...explanation })
export const lazy = F.lazy(async () => ({ default: handler }))
export const routed = F.route({ add: lazy, other: (n: number, io: F.Io) => io.env })
export const matched = F.match({ a: (n: number) => n })
export const runner = F.runnerWith(P.toml, P.report((error, { text }) => text))
export const run = F.runner(app, () => 0)
export const results = [F.parse(app, []), F.explain(app, []), F.load, F.flags(app), F.describe(app), F.capture(run, [])] as const
export const options = (flag: F.FlagOptions<number>, program: F.ProgramOptions, world: F.World) => ({ flag: { ...flag }, program: { ...program }, world: { ...world } })
`

/** For each entry but the main one, a module that imports no other and exports each of its values again. */
function reexports() {
  const values = readFileSync(join(ROOT, 'spec', 'golden', 'exports.txt'), 'utf8').matchAll(
    /^(?!index)(\w+) value (\w+)$/gm,
  )
  const modules = {}
  for (const [, entry, name] of values) {
    modules[entry] ??= `import * as Entry from 'flag-codec/${entry}'\n`
    modules[entry] += `export const ${name}Again = Entry.${name}\n`
  }
  return modules
}

const GO_ALONE = `import * as Go from 'flag-codec/go'
export const wait = Go.duration('wait', 1n, '')
export const app = Go.flagSet('app', wait)
`

const NAMED_IMPORTS = `import { command, commands, flag, int, list, parse, program, runner, struct } from 'flag-codec'
export const codec = list(int)
export const add = command(struct({ n: flag('n', codec) }))
export const app = program(commands({ add }), { name: 'app' })
export const result = parse(app, [])
export const run = runner(app, () => 0)
`

export async function declarationChecks(tarball) {
  const modules = { uses: USES, named: NAMED_IMPORTS, ...reexports() }
  const inBothForms = (texts) =>
    Object.entries(texts).flatMap(([name, text]) => ['mts', 'cts'].map((ending) => [`${name}.${ending}`, text]))
  const dir = project(Object.fromEntries(inBothForms({ ...modules, alone: GO_ALONE })))
  await install(dir, tarball, 'fast-check@4')
  const together = inBothForms(modules).map(([name]) => name)
  const checks = {}
  for (const version of TYPESCRIPTS) {
    const emit = (...args) => run(dir, tsc(version, '--declaration', '--skipLibCheck', '--outDir', version, ...args))
    checks[`TypeScript ${version}`] = async () => {
      await emit('--module', 'nodenext', ...together)
      await emit('--module', 'esnext', '--moduleResolution', 'bundler', 'uses.mts', 'named.mts')
      // The main entry, which names the types, is not imported here.
      await emit('--module', 'nodenext', 'alone.mts', 'alone.cts')
    }
  }
  return checks
}
