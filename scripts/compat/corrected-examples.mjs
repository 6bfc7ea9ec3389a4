// Corrected results that no random case meets, each with one example: what the release gave, and what is right.
import { inspect, isDeepStrictEqual } from 'node:util'

const REFUSED = Symbol('refused')

const branches = (F, left) => F.oneOf({ left, right: F.toggle('right') })

/** The program is called `app`, with the prefix `APP`. It reads `files`, and those of `others` that it is led to. */
const EXAMPLES = [
  {
    name: 'the items of a variable lose their spaces, and an empty one is dropped',
    schema: (F) => F.many(F.flag('origin', F.string)),
    env: { APP_ORIGIN: 'a, b,' },
    before: ['a', ' b', ''],
    after: ['a', 'b'],
  },
  {
    name: 'a path in which an escape made a control character is refused',
    schema: (F) => F.flag('out', F.path),
    files: { 'app.toml': 'out = "C:\\temp\\new"' },
    before: 'C:\temp\new',
    after: REFUSED,
  },
  {
    name: 'a table of both a prefix and a command sets the prefixed flag',
    schema: (F) =>
      F.struct({
        host: F.prefixed('db')(F.flag('host', F.string, { default: 'usual' })),
        command: F.commands({ db: F.command(F.flag('host', F.string)), up: F.command(F.constant(0)) }),
      }),
    argv: ['up'],
    files: { 'app.toml': '[db]\nhost = "x"' },
    pick: ({ host }) => host,
    before: 'usual',
    after: 'x',
  },
  {
    name: 'a flag of a branch that lost does not move the search',
    schema: (F) => F.struct({ n: F.flag('n', F.int), place: branches(F, F.flag('cwd', F.folder)) }),
    options: { config: { files: [{ path: 'app.toml', search: 'up' }], searchFrom: 'cwd' } },
    argv: ['--right'],
    env: { APP_CWD: '/other' },
    others: { '/work/app.toml': 'n = 1', '/other/app.toml': 'n = 2' },
    pick: ({ n }) => n,
    before: 2,
    after: 1,
  },
  {
    name: "a secret's file loses all its last line endings",
    schema: (F) => F.flag('token', F.string, { secret: true }),
    options: { secretFiles: true },
    env: { APP_TOKEN_FILE: '/token' },
    others: { '/token': 'x\n\n' },
    before: 'x\n',
    after: 'x',
  },
  {
    name: 'two URLs in one word are refused',
    schema: (F) => F.flag('url', F.url),
    argv: ['--url=http://a,http://b'],
    pick: ({ hostname }) => hostname,
    before: 'a,http',
    after: REFUSED,
  },
  {
    name: "a path in another user's home does not start from its file",
    schema: (F) => F.flag('out', F.path),
    options: { config: { files: ['/etc/app.toml'], relativePaths: true } },
    others: { '/etc/app.toml': 'out = "~bob/a"' },
    before: '/etc/~bob/a',
    after: '~bob/a',
  },
  {
    name: 'a name in .env keeps the underscore beside a digit',
    schema: (F) => F.flag('s3-bucket', F.string, { default: 'usual' }),
    options: { envPrefix: undefined },
    files: { '.env': 'S3_BUCKET=x' },
    before: 'usual',
    after: 'x',
  },
  {
    name: 'the reverse keys of a numeric enum are no words',
    schema: (F) => F.flag('level', F.named({ 0: 'A', A: 0 })),
    argv: ['--level=0'],
    before: 'A',
    after: REFUSED,
  },
]

async function resultOf(tree, { schema, options, argv = [], env, files = {}, others, pick = (config) => config }) {
  const F = tree.require('flag-codec')
  const app = F.program(schema(F), { name: 'app', envPrefix: 'APP', config: { files: Object.keys(files) }, ...options })
  let result = REFUSED
  const run = F.runner(app, (config) => void (result = pick(config)))
  await F.capture(run, argv, { cwd: '/work', env, files: { ...files, ...others }, rethrow: true })
  return result
}

/** The examples that do not hold. 5d1ce6a is the last release that gave these results, and the first with all their options. */
export async function wrongExamples(release, current, tally) {
  const wrong = []
  for (const example of release.commit === '5d1ce6a' ? EXAMPLES : []) {
    const results = [await resultOf(release, example), await resultOf(current, example)]
    if (isDeepStrictEqual(results, [example.before, example.after])) tally(`corrected: ${example.name}`)
    else wrong.push(`${example.name}: ${inspect(results)}`)
  }
  return wrong
}
