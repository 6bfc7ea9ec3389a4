import { expect } from 'chai'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../../lib'
import * as Go from '../../../lib/go'
import { breakingChanges } from '../../../lib/testing'
import { breaks, stored } from './support'

const { flag, toggle, counter, argument, struct, many, optional, orUndefined, oneOf, withDefault, int, string } = F
const all = (...parts) => struct(Object.fromEntries(parts.map((part, at) => [`k${at}`, part])))
const app = (schema, options = {}) => F.program(schema, { name: 'app', ...options })
const commands = (choices, options?) =>
  F.commands(
    Object.fromEntries(Object.entries(choices).map(([name, one]) => [name, F.command(...[one].flat())])),
    options,
  )

const jobs = (options = {}, codec = int) => flag('jobs', codec, { default: 4, ...options })
const force = toggle('force')
const file = argument('FILE', F.path)
const name = flag('name', string)
const nothing = struct({})
const FILES = { config: { files: ['app.json'] } }
const tls = (key = flag('key', F.path)) => struct({ cert: flag('cert', F.path), key })
const server = (port) =>
  withDefault({ host: 'h', port })(struct({ host: flag('host', string), port: flag('port', int) }))
const atMost = (most) => F.refine((n) => n <= most, 'too many')
const orElse = (usual) => F.map((n) => n ?? usual)(orUndefined(flag('jobs', int)))
const either = (options?) => oneOf({ json: toggle('json'), csv: toggle('csv'), plain: F.constant(null) }, options)
const indent = flag('indent', int, { default: 2 })

const inBranch = (member) => oneOf({ json: all(toggle('json'), member), plain: F.constant(null) })
const level = (options) => flag('level', int, { default: 3, ...options })
const SILENT = { name: 'silent', value: 70 }
const define = (options) => many(flag('define', F.pair(string, int), options))
const token = flag('token', string, { secret: true, env: 'TOKEN' })
const EVERY_SOURCE = { ...FILES, envPrefix: 'APP' }
const SCOPED = { ...EVERY_SOURCE, scoped: true }
const tags = (options = {}, codec = string) => many(flag('tag', codec, options))
const letters = all(toggle('extract', { short: 'x' }), toggle('gzip', { short: 'z' }), jobs({ short: 'j' }))
const GETOPT = { singleDashNames: false }
const out = flag('out', F.path, { default: 'out' })
const filesWith = (options, files = ['conf/app.json']) => ({ config: { files, ...options } })
const setting = (options = {}) => flag('token', string, { argv: false, env: 'TOKEN', ...options })
const profile = orUndefined(flag('profile', string))
const profiled = (profiles, options = {}) =>
  app(
    all(profile, orUndefined(flag('stage', string)), commands({ up: jobs() })),
    filesWith({ profiles, ...options }, ['app.toml']),
  )
const PROFILES = { flag: 'profile', key: 'profiles' }
const TABLES = '[profiles.abc]\n[profiles.xyz]\n[profiles.""]\n[profiles."-Two words/1.x"]\n'

/** Each is one change: what it is, the schema before and after, the input that is reported, and its message. */
// prettier-ignore
const BREAKS = [
  ['a lost flag', all(jobs({ short: 'j', env: 'JOBS' }), force), all(force), '--jobs=1', /--jobs=1 is refused: unknown/],
  ['a lost toggle', all(jobs(), force), all(jobs()), '--force', /--force is refused/],
  ['a lost required flag', all(name, jobs(), force), all(jobs(), force), '--name=abc', /unknown flag --name/],
  ['a renamed required flag', all(name, jobs()), all(flag('title', string), jobs()), '--name=abc', /unknown flag --name/],
  ['a lost short', jobs({ short: 'j' }), jobs(), '-j1', /-j1 is refused/],
  ['a lost short of a counter', counter('verbose', { short: 'v' }), counter('verbose'), '-v', /-v is refused/],
  ['a lost alias', app(jobs({ aliases: ['threads'] }), FILES), app(jobs(), FILES), '--threads=1', /threads/],
  ['a lost alias with a negation', toggle('color', { negatable: true, aliases: ['colour'] }), toggle('color', { negatable: true }), '--colour', /colour/],
  ['a lost negation', toggle('color', { negatable: true, aliases: ['colour'] }), toggle('color', { aliases: ['colour'] }), '--no-color', /--no-color is refused/],
  ['a lost choice', flag('mode', F.literal('a', 'b', 'c')), flag('mode', F.literal('a', 'c')), '--mode=b', /--mode=b is refused/],
  ['a lost first choice', all(flag('mode', F.literal('a', 'b'), { short: 'm', env: 'MODE' }), force), all(flag('mode', F.literal('b'), { short: 'm', env: 'MODE' }), force), '--mode=a', /--mode=a is refused/],
  ['a lost choice in a list', flag('on', F.list(F.literal('a', 'b', 'c'))), flag('on', F.list(F.literal('a', 'b'))), '--on=c', /refused/],
  ['a lost field', flag('m', F.fields({ a: int, b: int }, { optional: ['b'] })), flag('m', F.fields({ a: int })), '-m=a=1,b=1', /refused/],
  ['a short that moved', all(toggle('all', { short: 'a' }), toggle('any')), all(toggle('all'), toggle('any', { short: 'a' })), '-a', /-a does not mean --all/],
  ['a lower maximum', jobs({}, F.between(1, 64)(int)), jobs({}, F.between(1, 63)(int)), '--jobs=64', /from 1 to 63/],
  ['a higher minimum', jobs({}, F.between(1, 64)(int)), jobs({}, F.between(3, 64)(int)), '--jobs=1', /so is --jobs=2/],
  ['a range where there was none', jobs(), jobs({}, F.between(-9, 1e15)(int)), '--jobs=-9007199254740991', /refused/],
  ['a narrower range of a rule', atMost(5000)(jobs()), atMost(4999)(jobs()), '--jobs=5000', /too many/],
  ['a narrower refined codec', jobs({}, F.refineCodec((n) => n < 77, 'less')(int)), jobs({}, F.refineCodec((n) => n < 76, 'less')(int)), '--jobs=76', /refused/],
  ['a shorter time', flag('t', F.between(0, 90_000)(F.duration)), flag('t', F.between(0, 60_000)(F.duration)), '-t=1m30s', /refused/],
  ['text that may not be empty', name, flag('name', F.nonEmpty), '--name=', /refused/],
  ['a narrower pattern', flag('tag', F.pattern(/v\d+(-rc)?/, 'a tag')), flag('tag', F.pattern(/v\d+/, 'a tag')), '--tag=v111-rc', /refused/],
  ['a new required field of JSON', flag('j', F.json(C.struct({ n: C.number }))), flag('j', F.json(C.struct({ n: C.number, s: C.string }))), '-j={"n":1}', /refused/],
  ['a new default', jobs(), jobs({ default: 8 }), '', /--jobs has a new default: leaving it out meant --jobs=4/],
  ['a new default among the words tried', jobs(), jobs({ default: 1 }), '', /new default/],
  ['a new default of a toggle', toggle('color', { negatable: true }), toggle('color', { negatable: true, default: true }), '', /new default/],
  ['a new default of a list', many(name), withDefault(['q'])(many(name)), '', /new default/],
  ['a new default of an argument', argument('DIR', F.path, { default: '.' }), argument('DIR', F.path, { default: '..' }), '', /DIR has a new default/],
  ['a default where there was none', orUndefined(flag('jobs', int)), jobs({ default: 77 }), '', /new default/],
  ['no default where there was one', jobs(), orUndefined(flag('jobs', int)), '', /new default/],
  ['a new default inside map', orElse(40), orElse(80), '', /meant --jobs=40/],
  ['a new default that no word gives', jobs({ default: -5 }, F.port), jobs({ default: -6 }, F.port), '', /it was -5/],
  ['a new default above map', withDefault(7)(F.map((n) => n * 2)(flag('jobs', int))), withDefault(9)(F.map((n) => n * 2)(flag('jobs', int))), '', /it was 7/],
  ['a new default of a group', server(80), server(81), '', /the group of --host and --port has a new default/],
  ['a default for an optional group', optional(tls()), withDefault({ cert: 'c', key: 'k' })(tls()), '', /new default/],
  ['a new implicit value', jobs({ implicit: 30 }), jobs({ implicit: 31 }), '--jobs', /does not mean --jobs=30/],
  ['a lost implicit value', jobs({ implicit: 30, short: 'j' }), jobs({ short: 'j' }), '--jobs', /refused/],
  ['a new required flag', all(jobs(), force), all(jobs(), force, name), '', /missing.*--name/],
  ['a flag that became required', all(jobs(), force), all(flag('jobs', int), force), '', /missing.*--jobs/],
  ['a new required argument', all(jobs(), force), all(jobs(), force, file), '', /missing.*FILE/],
  ['a lost argument', all(force, file), all(force), 'abc', /refused/],
  ['a new required member of a group', optional(tls()), optional(tls(all(flag('key', F.path), name))), '--key=abc --cert=abc', /--name/],
  ['a list that became one value', app(many(flag('tag', string, { env: 'TAG' })), FILES), app(orUndefined(flag('tag', string, { env: 'TAG' })), FILES), '--tag=xyz --tag=abc', /means the same as --tag=abc/],
  ['arguments that became one', many(file), optional(file), 'abc xyz', /refused/],
  ['one value that became a list', name, F.many1(name), '--name=xyz --name=abc', /does not mean/],
  ['a lost split', many(flag('tag', string, { split: ',' })), many(flag('tag', string)), '--tag=xyz,abc', /does not mean/],
  ['a flag that takes one word of several', many(flag('tag', string, { takes: 'several' })), many(flag('tag', string)), '--tag xyz abc', /refused/],
  ['a counter that became a toggle', counter('verbose', { short: 'v' }), toggle('verbose', { short: 'v' }), '--verbose=2', /refused/],
  ['a toggle that takes a value', toggle('force', { short: 'f' }), orUndefined(flag('force', string, { short: 'f' })), '--force', /needs a value/],
  ['a toggle that takes the next word', all(force, many(file)), all(flag('force', F.boolean, { default: false, implicit: true, takes: 'optional' }), many(file)), '--force abc', /refused/],
  ['a lost variable', jobs({ env: 'JOBS' }), jobs(), { argv: [], env: { JOBS: '1' } }, /the variable JOBS is not read/],
  ['a variable lost by a rename', app(jobs(), { envPrefix: 'APP' }), app(flag('workers', int, { default: 4, aliases: ['jobs'] }), { envPrefix: 'APP' }), { argv: [], env: { APP_JOBS: '1' } }, /APP_JOBS/],
  ['another order of variables', jobs({ env: ['A', 'B'] }), jobs({ env: ['B', 'A'] }), { argv: [], env: { A: '1', B: '2' } }, /A beside B/],
  ['a lost table of keys', app(F.prefixed('db')(jobs()), FILES), app(flag('db-jobs', int, { default: 4 }), FILES), { argv: [], files: { 'app.json': '{"db":{"jobs":1}}\n' } }, /config key db.jobs/],
  ['a lost name in .env', app(jobs(), { config: { files: ['.env'] } }), app(jobs({ env: false }), { config: { files: ['.env'] } }), { argv: [], files: { '.env': 'JOBS=1\n' } }, /.env variable JOBS/],
  ['a lost config file', app(jobs(), { config: { files: ['a.toml', 'b.toml'] } }), app(jobs(), { config: { files: ['b.toml'] } }), { argv: [], files: { 'a.toml': 'jobs = 1\n' } }, /a.toml is not read/],
  ["a lost file of the user's", app(jobs(), { config: { files: [{ path: 'a.yaml', search: 'user', key: 'tool.app' }] } }), app(jobs()), { argv: [], env: { HOME: '/home/user' }, files: { '/home/user/.config/a.yaml': 'tool:\n  app:\n    jobs: 1\n' } }, /a.yaml/],
  ['a file that is not searched for', app(jobs(), { config: { files: [{ path: '.rc', search: 'up' }] } }), app(jobs(), { config: { files: ['.rc'] } }), { argv: [], files: { '../.rc': '{"jobs":1}\n' } }, /a folder above/],
  ['another order of files', app(jobs(), { config: { files: ['a.json', 'b.toml'] } }), app(jobs(), { config: { files: ['b.toml', 'a.json'] } }), { argv: [], files: { 'a.json': '{"jobs":2}\n', 'b.toml': 'jobs = 1\n' } }, /b.toml does not win over a.json/],
  ['a lost flag of the default command', commands({ a: all(jobs(), force) }, { default: 'a' }), commands({ a: force }, { default: 'a' }), '--jobs=1', /^a: --jobs=1 is refused/],
  ['a lost config flag', app(jobs(), { config: { flag: 'config' } }), app(jobs()), { argv: ['--config=config.json'], files: { 'config.json': '{"jobs":1}\n' } }, /--config does not name/],
  ['a lost command', all(force, commands({ add: all(name, jobs()), rm: nothing })), all(force, commands({ rm: nothing })), 'add --name=abc', /the command add is gone/],
  ['a lost group of commands', commands({ a: nothing, b: commands({ c: jobs(), d: force }) }), commands({ a: nothing }), 'b c', /the command b is gone/],
  ['a command that the default one takes for an argument', commands({ run: many(file), init: nothing }, { default: 'run' }), commands({ run: many(file) }, { default: 'run' }), 'init', /init is gone/],
  ['a lost alias of a command', commands({ rm: [force, { aliases: ['del'] }] }), commands({ rm: force }), 'del', /del is refused/],
  ['two commands that became one', commands({ rm: force, del: force }), commands({ rm: [force, { aliases: ['del'] }] }), 'del', /are one/],
  ['another default command', commands({ a: jobs(), b: force }, { default: 'a' }), commands({ a: jobs(), b: force }, { default: 'b' }), '', /a is not the default command/],
  ['a lost default command', all(force, commands({ a: jobs() }, { default: 'a' })), all(force, commands({ a: jobs() })), '', /missing/],
  ['a global flag that became local', all(force, commands({ a: nothing, b: nothing })), all(toggle('force', { local: true }), commands({ a: nothing, b: nothing })), 'a --force', /refused/],
  ['a new required global flag', all(force, commands({ a: jobs(), b: jobs() })), all(force, name, commands({ a: jobs(), b: jobs() })), 'a', /--name/],
  ['flags that exclude each other', all(force, toggle('json'), jobs(), toggle('csv')), all(force, either(), jobs()), '--csv --json', /refused/],
  ['a lost lastWins', either({ lastWins: true }), either(), '--json --csv', /refused/],
  ['a flag that left a branch', oneOf({ a: all(toggle('a'), indent), b: all(toggle('b'), indent) }), oneOf({ a: all(toggle('a'), indent), b: all(toggle('b')) }), '-b --indent=1', /refused/],
  ['a new default in a branch', inBranch(indent), inBranch(flag('indent', int, { default: 4 })), '--json', /--indent has a new default/],
  ['a default in a branch where there was none', inBranch(orUndefined(flag('indent', int))), inBranch(flag('indent', int, { default: 4 })), '--json', /new default/],
  ['a toggle whose off value changed', either(), oneOf({ json: toggle('json', { default: true }), csv: toggle('csv'), plain: F.constant(null) }), '--json=false', /same as no flag/],
  ['a lost preset', level({ presets: [SILENT, { name: 'loud', value: 9 }] }), level({ presets: [SILENT] }), '--loud', /refused/],
  ['a lost short of a preset', level({ presets: [{ ...SILENT, short: 's' }] }), level({ presets: [SILENT] }), '-s', /refused/],
  ['another value of a preset', level({ presets: [SILENT] }), level({ presets: [{ ...SILENT, value: 71 }] }), '--silent', /does not mean --level=70/],
  ['lost digits', jobs({ digits: true }), jobs(), '-1', /refused/],
  ['a lost keyed spelling', define({ keyed: ':' }), define({}), '--define:abc=1', /refused/],
  ['a flag that takes no valid word', jobs({ implicit: 9, takes: 'valid' }), jobs({ implicit: 9 }), '--jobs 1', /refused/],
  ['a flag that takes any word', all(jobs({ implicit: 9, takes: 'valid' }), file), all(jobs({ implicit: 9, takes: 'optional' }), file), '--jobs abc', /refused/],
  ['a toggle that takes no valid word', toggle('force', { takes: 'valid' }), force, '--force true', /refused/],
  ['a toggle that takes a valid word', all(force, many(file)), all(toggle('force', { takes: 'valid' }), many(file)), '--force false', /does not mean/],
  ['another end of a rest', all(force, optional(F.rest('exec', string, { until: ';' }))), all(force, optional(F.rest('exec', string))), '--exec xyz ; --exec abc ;', /does not mean/],
  ['a rest that became one word', all(file, optional(F.rest('exec', string))), all(file, optional(flag('exec', string))), 'abc --exec abc xyz', /refused/],
  ['a flag before its command', commands({ get: jobs() }, { flagsFirst: true }), commands({ get: jobs() }), '--jobs=1 get', /before the command is refused/],
  ['a flag before an inner command', commands({ a: commands({ get: jobs() }, { flagsFirst: true }) }), commands({ a: commands({ get: jobs() }) }), 'a --jobs=1 get', /refused/],
  ['a global flag that some commands lost', all(force, commands({ a: nothing, b: nothing })), commands({ a: force, b: nothing }, { flagsFirst: true }), 'b --force', /refused/],
  ['a lost former name', app(jobs({ formerly: ['threads'] }), EVERY_SOURCE), app(jobs(), EVERY_SOURCE), '--threads=1', /refused/],
  ['a lost former name of a command', app(commands({ rm: [jobs(), { formerly: ['del'] }] }), SCOPED), app(commands({ rm: jobs() }), SCOPED), 'del', /refused/],
  ['a lost scoped variable', app(commands({ rm: jobs() }), SCOPED), app(commands({ rm: jobs() }), EVERY_SOURCE), { argv: ['rm'], env: { APP_RM_JOBS: '1' } }, /APP_RM_JOBS is not read/],
  ['a key that became scoped', app(commands({ rm: jobs() }), FILES), app(commands({ rm: jobs() }), { ...FILES, scoped: true }), { argv: ['rm'], files: { 'app.json': '{"jobs":1}\n' } }, /config key jobs/],
  ['a key that no file may set', app(jobs(), FILES), app(jobs({ config: false }), FILES), { argv: [], files: { 'app.json': '{"jobs":1}\n' } }, /config key jobs is refused/],
  ['a key that only warns', app(F.prefixed('db')(jobs()), FILES), app(flag('db-jobs', int, { default: 4 }), { config: { files: ['app.json'], unknownKeys: 'warn' } }), { argv: [], files: { 'app.json': '{"db":{"jobs":1}}\n' } }, /db.jobs is not read/],
  ["a secret's lost file", app(token, { secretFiles: true }), app(token), { argv: [], env: { TOKEN_FILE: 'secret.txt' }, files: { 'secret.txt': 'abc' } }, /TOKEN_FILE/],
  ['a home folder that is not expanded', app(file, { expandHome: true }), app(file), { argv: ['~/abc'], env: { HOME: '/home/user' } }, /does not mean/],
  ['a lost file of nearest', app(jobs(), { config: { files: [{ nearest: ['.rc', 'a.json'] }] } }), app(jobs(), { config: { files: [{ nearest: ['.rc'] }] } }), { argv: [], files: { 'a.json': '{"jobs":1}\n' } }, /a.json/],
  ['a lost order', F.sequence({ in: flag('in', string), out: flag('out', string) }), all(many(flag('in', string)), many(flag('out', string))), '--in=abc --out=abc', /means the same/],
  ['two flags that became one', all(toggle('all'), toggle('any')), all(toggle('all', { aliases: ['any'] })), '--any=true', /means the same as --all/],
  ['arguments that changed places', struct({ a: argument('FROM', string), b: argument('TO', string) }), struct({ b: argument('TO', string), a: argument('FROM', string) }), 'xyz abc', /the word for FROM goes to TO/],
  ['a lost passthrough', many(argument('ARG', string, { passthrough: true })), many(argument('ARG', string)), 'abc --some-unknown-flag', /refused/],
  ['a flag that leftovers take', all(force, F.leftovers('REST')), all(F.leftovers('REST')), '--force', /not read as a flag/],
  ['a lost version', app(force, { version: '1' }), app(force), '--version', /refused/],
  ['a short that was help', name, flag('name', string, { short: 'h' }), '-h', /-h/],
  ['a new default in Go', Go.flagSet('app', Go.int('n', 4, '')), Go.flagSet('app', Go.int('n', 5, '')), '', /meant -n=4/],
  ['a lost flag in Go', Go.flagSet('app', all(Go.bool('v', false, ''), Go.args)), Go.flagSet('app', all(Go.args)), '-v', /refused/],
  ['a new split', tags(), tags({ split: ',' }), '--tag=abc,abc', /two values, and was one/],
  ['a flag that takes several words', all(tags(), many(file)), all(tags({ takes: 'several' }), many(file)), '--tag abc abc', /takes the word after its value, which went to FILE/],
  ['a global flag that takes several words', all(tags(), commands({ a: optional(file) })), all(tags({ takes: 'several' }), commands({ a: optional(file) })), 'a --tag abc abc', /takes the word/],
  ['another separator of a list', flag('on', F.list(string)), flag('on', F.list(string, ':')), '--on=abc,xyz', /not split at ","/],
  ['another separator of a list of pairs', argument('ON', F.list(F.pair(string, string), ';')), argument('ON', F.list(F.pair(string, string))), 'abc=abc;xyz=abc', /not split at ";"/],
  ['a command that was a word for the default one', commands({ run: many(file) }, { default: 'run' }), commands({ run: many(file), init: nothing }, { default: 'run' }), 'init', /init is a command, and was a word for FILE/],
  ['an alias that was such a word', commands({ run: file, b: nothing }, { default: 'run' }), commands({ run: file, b: [nothing, { aliases: ['c'] }] }, { default: 'run' }), 'c', /c is a command/],
  ['a command that was a word two defaults down', commands({ a: commands({ b: file }, { default: 'b' }) }, { default: 'a' }), commands({ a: commands({ b: file }, { default: 'b' }), init: nothing }, { default: 'a' }), 'init', /init is a command/],
  ["a command's own -h", commands({ a: name }), commands({ a: flag('name', string, { short: 'h' }) }), 'a --name=abc -h', /-h does not show the help/],
  ['a name that was a cluster', letters, all(letters, toggle('xz')), '-xz', /-xz is read as --xz, and meant -x -z/],
  ['a name that was a cluster with a value', letters, all(letters, orUndefined(flag('xj', string))), '-xj 1', /meant -x -j/],
  ['a name that was a cluster in every command', all(letters, commands({ a: nothing, b: nothing }, { default: 'a' })), all(letters, toggle('xz'), commands({ a: nothing, b: nothing }, { default: 'a' })), '-xz', /-xz is read/],
  ['a name that was a cluster in the default command', commands({ a: letters }, { default: 'a' }), commands({ a: all(letters, toggle('xz')) }, { default: 'a' }), '-xz', /^a: -xz is read/],
  ['names that need two dashes', app(jobs()), app(jobs(), GETOPT), '-jobs=1', /-jobs does not mean --jobs/],
  ['names that take one dash', app(all(letters, toggle('xz')), GETOPT), app(all(letters, toggle('xz'))), '-xz', /-xz is read as --xz/],
  ['unknown keys that are refused', app(jobs(), filesWith({ unknownKeys: 'warn' })), app(jobs(), filesWith({})), { argv: [], files: { 'conf/app.json': '{"some-unknown-key":"abc"}\n' } }, /unknown key/],
  ['new relativePaths', app(all(jobs(), out), filesWith({})), app(all(jobs(), out), filesWith({ relativePaths: true })), { argv: [], files: { 'conf/app.json': '{"out":"abc"}\n' } }, /from that file's folder/],
  ['lost relativePaths', app(out, { config: { flag: 'config', relativePaths: true } }), app(out, { config: { flag: 'config' } }), { argv: ['--config=conf/config.json'], files: { 'conf/config.json': '{"out":"abc"}\n' } }, /from the working folder/],
  ['a flag that became a setting', setting({ argv: true }), setting(), '--token=abc', /refused/],
  ['another variable of a required setting', all(setting(), jobs(), force), all(setting({ env: 'KEY' }), jobs(), force), { argv: [], env: { TOKEN: 'abc' } }, /TOKEN is refused/],
  ['a lost key of a setting', app(optional(setting()), FILES), app(optional(setting({ config: false })), FILES), { argv: [], files: { 'app.json': '{"token":"abc"}\n' } }, /key token is refused/],
  ['a lost setting', all(optional(setting()), force), all(force), { argv: [], env: { TOKEN: 'abc' } }, /TOKEN has no effect/],
  ['a new required setting', all(jobs(), force), all(jobs(), force, setting()), '', /missing setting token/],
  ['a lost flag beside a required setting', app(all(setting({ env: false }), force), FILES), app(all(setting({ env: false })), FILES), { argv: ['--force'], files: { 'app.json': '{"token":"abc"}\n' } }, /--force is refused/],
  ['a lost scoped: false', app(commands({ a: jobs({ scoped: false }) }), { envPrefix: 'APP', scoped: true }), app(commands({ a: jobs() }), { envPrefix: 'APP', scoped: true }), { argv: ['a'], env: { APP_JOBS: '1' } }, /APP_JOBS is not read/],
  ['another key of profiles', profiled(PROFILES), profiled({ ...PROFILES, key: 'envs' }), { argv: ['--profile=abc', 'up'], files: { 'app.toml': TABLES } }, /--profile=abc is refused/],
  ['lost profiles that are only warned of', profiled(PROFILES, { unknownKeys: 'warn' }), profiled(undefined, { unknownKeys: 'warn' }), { argv: ['--profile=abc', 'up'], files: { 'app.toml': '[profiles.abc]\nstage = "abc"\n' } }, /profiles.abc.stage/],
  ['a flag that has come to pick a profile', profiled(undefined), profiled(PROFILES), '--profile=abc up', /--profile=abc is refused/],
  ["a change to Go's grammar", all(force, file), Go.flagSet('app', all(force, file)), 'abc --force', /refused/],
]

// prettier-ignore
const NO_BREAKS = [
  ['a new flag, short, alias, negation and variable', all(jobs(), force), all(jobs({ short: 'j', aliases: ['n'], env: 'JOBS' }), toggle('force', { negatable: true }), many(name))],
  ['a new command and alias', commands({ b: jobs() }), commands({ a: name, b: [jobs(), { aliases: ['c'] }] }, { default: 'b' })],
  ['a new choice', flag('mode', F.literal('b', 'c'), { default: 'b' }), flag('mode', F.literal('a', 'b', 'c'), { default: 'b' })],
  ['a new optional argument', all(force, file), all(force, file, optional(argument('MORE', string)))],
  ['a new branch', oneOf({ a: toggle('a'), b: name }), oneOf({ a: toggle('a'), b: name, c: flag('c', int) })],
  ['new sources', app(jobs()), app(jobs(), { envPrefix: 'APP', version: '1', config: { flag: 'config', files: ['a.json'] } })],
  ['a wider range', jobs({}, F.between(1, 8)(int)), jobs({}, F.union(F.literal('auto'), F.number))],
  ['a flag that became optional', all(name, file), all(flag('name', string, { default: 'abc' }), optional(file))],
  ['an argument that became a list', file, F.many1(file)],
  ['flags that may go together', either(), all(toggle('json'), toggle('csv'))],
  ['new wording', all(jobs(), file), F.section('More')(all(jobs({ description: 'd', metavar: 'M', hidden: true, deprecated: true, defaultText: 'four' }), argument('INPUT', F.path)))],
  ['a rename that keeps the old names', app(jobs({ short: 'j', env: 'JOBS' }), FILES), app(flag('workers', int, { default: 4, short: 'j', env: ['WORKERS', 'JOBS'], aliases: ['jobs'] }), FILES)],
  ['a rename by formerly', app(all(jobs({ short: 'j' }), toggle('color', { negatable: true })), EVERY_SOURCE), app(all(flag('workers', int, { default: 4, short: 'j', formerly: ['jobs'] }), toggle('paint', { negatable: true, formerly: ['color'] })), EVERY_SOURCE)],
  ['a command renamed by formerly', app(commands({ rm: commands({ all: jobs() }) }), SCOPED), app(commands({ remove: [commands({ all: jobs() }), { formerly: ['rm'] }] }), SCOPED)],
  ['new shorthands', commands({ a: all(level({}), define({})) }), commands({ a: all(level({ presets: [SILENT], digits: true }), define({ keyed: ':' })) }, { flagsFirst: true })],
  ['a global flag that moved into every command', all(force, commands({ a: nothing, b: jobs() })), commands({ a: force, b: all(force, jobs()) }, { flagsFirst: true })],
  ['a renamed command', app(commands({ rm: jobs() }), FILES), app(commands({ remove: [jobs(), { aliases: ['rm'] }] }), FILES)],
  ['a rename by two flags', jobs(), F.map(({ k0, k1 }) => k0 ?? k1 ?? 4)(all(orUndefined(flag('workers', int)), orUndefined(flag('jobs', int))))],
  ['another shape of config', all(jobs(), force, optional(name)), struct({ a: struct({ b: F.map((n) => [String(n)])(jobs()) }), c: orUndefined(name), force })],
  ['a default that moved into map', jobs({ default: 40 }), orElse(40)],
  ['a default that moved out of map', orElse(40), jobs({ default: 40 })],
  ['commands that became choices', commands({ a: nothing, b: nothing }), argument('ACTION', F.literal('a', 'b'))],
  ['a config of closures', all(jobs(), many(name), force), F.map((config) => () => config)(all(jobs(), many(name), force))],
  ['closures that became data', commands({ a: F.map((config) => () => config)(all(jobs(), many(name))) }), commands({ a: all(jobs(), many(name)) })],
  ['a config with a random id', all(jobs(), force), F.map((config) => ({ config, id: Math.random() }))(all(jobs(), force))],
  ['a split where no value could hold the separator', tags({}, int), tags({ split: ',' }, int)],
  ['several words where there was no argument', tags(), tags({ takes: 'several' })],
  ['a command that the default one refused', commands({ run: argument('N', int) }, { default: 'run' }), commands({ run: argument('N', int), init: nothing }, { default: 'run' })],
  ['a name with a letter that is a new short', letters, all(letters, toggle('xq'), toggle('quiet', { short: 'q' }))],
  ['a name of shorts where one dash starts shorts', app(letters, GETOPT), app(all(letters, toggle('xz')), GETOPT)],
  ['unknown keys that are only warned of', app(jobs(), FILES), app(jobs(), filesWith({ unknownKeys: 'warn' }, ['app.json']))],
  ['relativePaths for a file in the working folder', app(out, FILES), app(out, filesWith({ relativePaths: true }, ['app.json']))],
  ['a setting that became a flag', all(setting(), force), all(setting({ argv: true }), force)],
  ['a file that a later search finds too', app(jobs(), filesWith({}, ['a.json', 'b.json', { path: 'a.json', search: 'up' }])), app(all(jobs(), force), filesWith({}, ['a.json', 'b.json', { path: 'a.json', search: 'up' }]))],
  ['a list of JSON with no flag', ...Array(2).fill(app(F.many1(flag('rule', F.json(C.struct({ a: C.number, b: C.number })), { argv: false, env: 'RULE' })), FILES))],
  ['new profiles', app(jobs(), FILES), app(all(jobs(), profile), filesWith({ profiles: PROFILES }, ['app.json']))],
  ["a change from Go's flags to the same in Go", Go.flagSet('app', Go.int('n', 4, '')), Go.flagSet('tool', all(Go.int('n', 4, 'more'), Go.args))],
]

const inputOf = (line) => (typeof line === 'string' ? { argv: line.split(' ').filter(Boolean) } : line)

describe('breakingChanges', () => {
  for (const [change, before, after, input, wording] of BREAKS) {
    it(`finds ${change}, once`, async () => {
      const found = await breaks(before, after)
      expect(
        found.map((one) => ({ ...one, message: '' })),
        JSON.stringify(found),
      ).to.deep.equal([{ ...inputOf(input), message: '' }])
      expect(found[0].message).to.match(wording)
    })
  }

  it('takes nothing for an addition that the snapshot has no words for', () => {
    const shorts = all(...[...'config'].map((short) => toggle(`${short}1`, { short })))
    const own = all(optional(flag('host', string, { short: 'h', aliases: ['fig'] })), flag('on', F.list(string)))
    const tool = app(all(shorts, commands({ a: own })), { config: { flag: 'config' } })
    expect(breakingChanges(stored(tool, { values: { host: [], on: ['a', 'z'] } }), tool)).to.deep.equal([])
  })

  it('names a lost flag beside a secret', async () => {
    const tool = (name) => F.struct({ token: F.flag('token', F.string, { secret: true }), keep: F.toggle(name) })
    const found = await breaks(tool('keep'), tool('retain'))
    expect(found.map(({ message }) => message)).to.deep.equal(['--keep is refused: unknown flag --keep'])
  })

  for (const [change, before, after] of NO_BREAKS) {
    it(`passes ${change}`, () => expect(breakingChanges(stored(before), after)).to.deep.equal([]))
  }

  it('finds each of several breaks, though one of them refuses every line', async () => {
    const before = all(jobs({ short: 'j' }, F.between(1, 9)(int)), force, toggle('all'))
    const after = all(jobs({ default: 5 }, F.between(1, 8)(int)), toggle('all'), name)
    const found = await breaks(before, after)
    expect(found.map(({ argv }) => argv.join(' '))).to.have.members(['', '', '--force', '--jobs=9', '-j1'])
  })

  it('finds a break beneath closures, and beside a value that changes each time', () => {
    let runs = 0
    for (const convert of [(config) => () => config, (config) => ({ config, run: runs++ })]) {
      const [before, after] = [4, 5].map((usual) =>
        F.map(convert)(commands({ a: all(force, jobs({ default: usual })) })),
      )
      expect(breakingChanges(stored(before), after).map(({ argv }) => argv)).to.deep.equal([['a']])
    }
  })

  it('meets the rules of a schema to reach its flags', async () => {
    const range = (options) =>
      F.refine(
        ({ k0, k1, k2 }) => k0 < k1 && (!k2.k0 || k2.k1.length > 0),
        'rules',
      )(all(flag('from', int), flag('to', int), all(toggle('push', options), many(name))))
    const [found, ...others] = await breaks(range({ short: 'p' }), range({}))
    expect(others).to.deep.equal([])
    expect(found.argv).to.include('-p').and.to.include('--name=abc').and.to.have.length(4)
  })

  it('meets a rule of the root about one command', async () => {
    const tool = (inner) =>
      F.refine(
        ({ k0, k1 }) => k1._tag !== 'b' || k0 !== undefined,
        'b needs a name',
      )(all(orUndefined(name), commands({ a: nothing, b: inner })))
    const found = await breaks(tool(force), tool(nothing))
    expect(found.map(({ argv }) => argv)).to.deep.equal([['--name=abc', 'b', '--force']])
  })

  it('reports a change that reaches many commands or flags once, and names them', async () => {
    const tool = (shared, envPrefix) =>
      app(commands(Object.fromEntries([...'abcdef'].map((one) => [one, all(shared, toggle(`${one}1`))]))), {
        envPrefix,
      })
    const [lost, ...others] = await breaks(tool(jobs(), 'APP'), tool(nothing, 'APP'))
    expect(others).to.deep.equal([])
    expect(lost.message).to.match(/^a: --jobs=1 is refused.*the same holds for b, c, d, e and f$/)
    const moved = await breaks(tool(jobs(), 'APP'), tool(jobs(), 'TOOL'))
    expect(moved).to.have.length(1)
    expect(moved[0].message).to.contain('APP_F1')
  })

  it('shows no secret default of the new schema', () => {
    const found = breakingChanges(
      stored(optional(flag('token', string))),
      flag('token', string, { secret: true, default: 'hunter2' }),
    )
    expect(found).to.have.length(1)
    expect(JSON.stringify(found)).not.to.contain('hunter2')
  })
})
