// The bugs that the generators were tuned on. Each is the condition under which a handler goes wrong.
import * as F from 'flag-codec'

const range = (min, max) => F.between(min, max)(F.int)
const maybe = (name, codec) => F.orUndefined(F.flag(name, codec))
const hasRepeat = (items) => new Set(items).size < items.length
const isLeapDay = (date) => date?.getUTCMonth() === 1 && date.getUTCDate() === 29

const backup = {
  schema: F.struct({
    jobs: F.flag('jobs', range(1, 64), { short: 'j', default: 4 }),
    keep: F.flag('keep', F.int, { default: 7 }),
    limit: maybe('limit', F.bytes),
    timeout: F.flag('timeout', F.duration, { default: 30_000 }),
    since: maybe('since', F.date),
    label: maybe('label', F.string),
    exclude: F.many(F.flag('exclude', F.string)),
    compress: F.flag('compress', F.literal('none', 'gzip', 'zstd'), { default: 'gzip' }),
    force: F.toggle('force', { short: 'f' }),
    dryRun: F.toggle('dry-run', { short: 'n' }),
    verbose: F.counter('verbose', { short: 'v' }),
    source: F.argument('SOURCE', F.path),
    target: F.argument('TARGET', F.path),
  }),
  bugs: {
    'the top of a range': (c) => c.jobs === 64,
    'one below the top': (c) => c.jobs === 63,
    'one above the default': (c) => c.keep === 8,
    'zero taken for absent': (c) => c.limit === 0,
    'a count that overflows 32 bits': (c) => c.keep > 2 ** 31 - 1,
    'a delay too long for setTimeout': (c) => c.timeout > 2 ** 31 - 1,
    'a delay rounded down to no seconds': (c) => c.timeout > 0 && c.timeout < 1000,
    'a date before 1970': (c) => c.since?.getTime() < 0,
    'a leap day': (c) => isLeapDay(c.since),
    'an empty label': (c) => c.label === '',
    'a blank label': (c) => /^\s+$/.test(c.label ?? ''),
    'a label too long for a file name': (c) => c.label?.length > 255,
    'an emoji cut in half': (c) => /[\u{10000}-\u{10ffff}]/u.test(c.label ?? ''),
    'a path that climbs': (c) => c.target.split('/').includes('..'),
    'a path that ends in a slash': (c) => c.source.length > 1 && c.source.endsWith('/'),
    'a Windows path': (c) => /^[a-z]:\\/i.test(c.target),
    'a copy onto itself': (c) => c.source === c.target && c.source !== '',
    'a copy into itself': (c) => c.source !== '' && c.target.startsWith(`${c.source}/`),
    'a repeated item': (c) => hasRepeat(c.exclude),
    'three flags together': (c) => c.force && c.dryRun && c.compress === 'zstd',
    'the bottom of a range with two toggles': (c) => c.jobs === 1 && c.force && c.dryRun,
    'an absolute path with one toggle on and one off': (c) => c.target.startsWith('/') && c.force && !c.dryRun,
    'a level past the last': (c) => c.verbose > 3,
  },
}

const server = {
  schema: F.struct({
    port: F.flag('port', F.port, { default: 8080 }),
    adminPort: maybe('admin-port', F.port),
    upstream: maybe('upstream', F.url),
    headers: F.many(F.flag('header', F.pair(F.string, F.string))),
    sample: F.flag('sample', F.between(0, 1)(F.number), { default: 0.1 }),
    weight: F.flag('weight', F.number, { default: 1 }),
    origins: F.flag('origins', F.list(F.string), { default: ['*'] }),
    tls: F.orUndefined(F.struct({ cert: F.flag('cert', F.path), key: F.flag('key', F.path) })),
    cache: F.withDefault(true)(F.toggle('cache', { negatable: true })),
    log: F.oneOf({ json: F.toggle('json'), file: F.flag('log-file', F.path), plain: F.constant(null) }),
    root: F.withDefault('.')(F.argument('ROOT', F.path)),
  }),
  bugs: {
    'port 0': (c) => c.port === 0,
    'the port after the last': (c) => c.port === 65535 && c.adminPort === undefined,
    'two servers on one port': (c) => c.port === c.adminPort,
    'a password in a URL': (c) => Boolean(c.upstream?.password),
    'an IPv6 host': (c) => c.upstream?.hostname.startsWith('['),
    'a query lost when a path is added': (c) => Boolean(c.upstream?.search),
    'one key with two values': (c) => c.headers.some(([k, v]) => c.headers.some(([l, w]) => k === l && v !== w)),
    'a value cut at its own =': (c) => c.headers.some(([, value]) => value.includes('=')),
    'a line break in a header': (c) => c.headers.some(([, value]) => value.includes('\n')),
    'a key that every object has': (c) => c.headers.some(([key]) => key in {}),
    'a share of exactly 1': (c) => c.sample === 1,
    'a number printed with an exponent': (c) => String(c.weight).includes('e'),
    'an empty list': (c) => c.origins.length === 0,
    'one file for certificate and key': (c) => c.tls !== undefined && c.tls.cert === c.tls.key,
    'a group, a negation and a branch': (c) => c.tls !== undefined && !c.cache && c.log._tag === 'json',
    'a space in the path of a branch': (c) => c.log._tag === 'file' && c.log.value.includes(' '),
  },
}

const commands = (schemas) =>
  F.commands(Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, F.command(schema)])))
const on = (name, isBug) => (c) => c.command._tag === name && isBug(c.command.value, c)

const tasks = {
  schema: F.struct({
    quiet: F.toggle('quiet', { short: 'q' }),
    command: commands({
      add: F.struct({
        priority: F.flag('priority', range(1, 5), { default: 3 }),
        due: maybe('due', F.date),
        tags: F.many(F.flag('tag', F.string)),
        title: F.argument('TITLE', F.string),
      }),
      list: F.struct({
        limit: F.flag('limit', range(0, 1000), { default: 20 }),
        match: maybe('match', F.string),
        reverse: F.toggle('reverse'),
      }),
      move: F.struct({ from: F.argument('FROM', F.int), to: F.argument('TO', F.int) }),
      version: F.constant(null),
    }),
  }),
  bugs: {
    'the top of a range in one command': on('add', (c) => c.priority === 5),
    'text that is not Latin in one command': on('add', (c) => /[^\0-\u024f]/.test(c.title)),
    'a repeated item in one command': on('add', (c) => hasRepeat(c.tags)),
    'a limit of 0 in one command': on('list', (c) => c.limit === 0),
    'text used as a regular expression': on('list', (c) => /[([*+?\\]/.test(c.match ?? '')),
    'a move to the same place': on('move', (c) => c.from === c.to),
    'a negative index': on('move', (c) => c.to < 0),
    'a global toggle with a command': on('version', (_, all) => all.quiet),
  },
}

export const TUNED = { backup, server, tasks }
