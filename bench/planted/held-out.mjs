// Bugs that were written before the generators were tuned, and were not run while they were. Do not tune on these.
import * as F from 'flag-codec'
import * as C from 'io-ts/lib/Codec.js'

const range = (min, max) => F.between(min, max)(F.int)
const maybe = (name, codec) => F.orUndefined(F.flag(name, codec))

const thumbnails = {
  schema: F.struct({
    width: F.flag('width', range(1, 4096), { default: 256 }),
    height: maybe('height', range(1, 4096)),
    quality: F.flag('quality', range(0, 100), { default: 80 }),
    rotate: F.flag('rotate', range(-180, 180), { default: 0 }),
    scale: maybe('scale', F.number),
    threads: maybe('threads', C.refine((n) => n >= 1 && n <= 48, 'from 1 to 48')(F.int)),
    format: F.flag('format', F.literal('png', 'jpeg', 'webp', 'avif'), { default: 'png' }),
    caption: maybe('caption', F.string),
    crop: F.toggle('crop'),
    strip: F.toggle('strip'),
    out: F.flag('out', F.path, { default: 'thumbs' }),
    files: F.many1(F.argument('FILE', F.path)),
  }),
  bugs: {
    'a width of one pixel': (c) => c.width === 1,
    'a square that is cropped': (c) => c.width === c.height && c.crop,
    'the best quality in one format': (c) => c.quality === 100 && c.format === 'jpeg',
    'no quality, with two toggles': (c) => c.quality === 0 && c.crop && c.strip,
    'one below the default': (c) => c.quality === 79,
    'half a turn to the left': (c) => c.rotate === -180,
    'a negative scale': (c) => c.scale < 0,
    'a scale below one': (c) => c.scale > 0 && c.scale < 1,
    'the top of a range that only a refinement knows': (c) => c.threads === 48,
    'markup in a caption': (c) => /[<&]/.test(c.caption ?? ''),
    'a quote in a shell command': (c) => c.caption?.includes("'"),
    'space around a caption': (c) => c.caption?.trim() && c.caption.trim() !== c.caption,
    'a file with no ending': (c) => c.files.some((file) => /(?:^|\/)\w+$/.test(file)),
    'a file with two endings': (c) => c.files.some((file) => /\w\.\w+\.\w+$/.test(file)),
    'a hidden file': (c) => c.files.some((file) => /(?:^|\/)\.\w[^/]*$/.test(file)),
    'the output among the inputs': (c) => c.files.includes(c.out),
    'the root as the output': (c) => c.out === '/',
    'a tenth file': (c) => c.files.length >= 10,
  },
}

const report = {
  schema: F.struct({
    from: F.flag('from', F.date),
    to: maybe('to', F.date),
    step: F.flag('step', F.duration, { default: 3_600_000 }),
    offset: F.flag('offset', F.int, { default: 0 }),
    id: maybe('id', F.bigint),
    chunk: F.flag('chunk', F.bytes, { default: 65_536 }),
    columns: F.flag('columns', F.list(F.int), { default: [1] }),
    separator: F.flag('separator', F.string, { default: ',' }),
    webhook: maybe('webhook', F.url),
    header: F.withDefault(true)(F.toggle('header', { negatable: true })),
    append: F.toggle('append'),
    input: F.argument('INPUT', F.path),
  }),
  bugs: {
    'a period of no length': (c) => c.from.getTime() === c.to?.getTime(),
    'a period that runs backwards': (c) => c.from > c.to,
    'the last day of a year': (c) => c.from.getUTCMonth() === 11 && c.from.getUTCDate() === 31,
    'a date after 2038': (c) => c.to?.getTime() > 2 ** 31 * 1000,
    'the epoch taken for absent': (c) => c.from.getTime() === 0,
    'a step of zero': (c) => c.step === 0,
    'a step of a day or more, with no end': (c) => c.step >= 86_400_000 && c.to === undefined,
    'an offset of -1': (c) => c.offset === -1,
    'an id that a double rounds': (c) => c.id > 2n ** 53n,
    'a chunk of 4 GiB or more': (c) => c.chunk >= 2 ** 32,
    'columns out of order': (c) => c.columns.some((one, at) => one < c.columns[at - 1]),
    'no columns and no header': (c) => c.columns.length === 0 && !c.header,
    'an empty separator when appending': (c) => c.separator === '' && c.append,
    'a URL with a port': (c) => Boolean(c.webhook?.port),
    'standard input': (c) => c.input === '-',
    'a path from the home folder': (c) => c.input.startsWith('~'),
    'a path that is not ASCII, with two toggles': (c) => /[^\0-\x7f]/.test(c.input) && c.append && c.header,
  },
}

const commands = (schemas) =>
  F.commands(Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, F.command(schema)])))
const on = (name, isBug) => (c) => c.command._tag === name && isBug(c.command.value, c)

const deploy = {
  schema: F.struct({
    yes: F.toggle('yes'),
    command: commands({
      up: F.struct({
        replicas: F.flag('replicas', range(0, 50), { default: 2 }),
        env: F.many(F.flag('env', F.pair(F.string, F.string))),
        wait: F.toggle('wait'),
        name: F.argument('NAME', F.string),
      }),
      logs: F.struct({ tail: maybe('tail', F.int), follow: F.toggle('follow'), grep: maybe('grep', F.string) }),
      copy: F.struct({ from: F.argument('FROM', F.path), to: F.argument('TO', F.path) }),
    }),
  }),
  bugs: {
    'waiting for no replicas': on('up', (c) => c.replicas === 0 && c.wait),
    'a variable with an empty value': on('up', (c) => c.env.some(([, value]) => value === '')),
    'a name in upper case': on('up', (c) => c.name !== c.name.toLowerCase()),
    'a name too long for DNS': on('up', (c) => c.name.length > 63),
    'a tail of 0 in one command': on('logs', (c) => c.tail === 0),
    'two flags of a command and a global one': on('logs', (c, all) => c.follow && c.grep !== undefined && all.yes),
    'a backslash in one command': on('copy', (c) => c.to.includes('\\')),
    'equal arguments in one command': on('copy', (c) => c.from === c.to),
  },
}

export const HELD_OUT = { thumbnails, report, deploy }
