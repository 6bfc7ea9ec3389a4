// Huge inputs. Each parser runs in a process of its own, so that none pays for another's heap: this file, with arguments.
import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as F from 'flag-codec'
import { figure, median, race, table } from './measure.mjs'
import { PARSERS, SPEC } from './parsers.mjs'

const LINES = {
  '`--tag a`': (at) => (at % 2 ? `v${at}` : '--tag'),
  '`--tag=a`': (at) => `--tag=v${at}`,
}

async function measure(name, line, size) {
  const { modules, define, key = (flag) => flag } = PARSERS[name]
  const parse = define(await Promise.all(modules.map((id) => import(id))), { ...SPEC, lists: ['tag'] })
  const argv = Array.from({ length: size }, (_, at) => LINES[line](at))
  strictEqual(parse(argv)[key('tag')].at(-1), `v${size - 1}`)
  const [time] = await race([() => parse(argv)], 11)
  return time / 1000
}

const self = fileURLToPath(import.meta.url)

const ANY_DATA = { decode: (data) => ({ _tag: 'Right', right: data }), encode: (data) => data }
const same = (value) => value

/** For each codec, a word of about `size` characters that it must read to the end. Some are then refused. */
const hugeWords = (size) => {
  const run = (piece) => piece.repeat(size / piece.length)
  return {
    string: [F.string, run('a')],
    nonEmpty: [F.nonEmpty, run('a')],
    path: [F.path, run('a/')],
    file: [F.file('.json'), run('a/')],
    folder: [F.folder, run('a/')],
    pattern: [F.pattern(/[a-z]+/, 'letters'), `${run('a')}!`],
    boolean: [F.boolean, run('t')],
    literal: [F.literal('a'), run('a')],
    named: [F.named({ a: 1 }), run('a')],
    int: [F.int, run('1')],
    port: [F.port, run('1')],
    bigint: [F.bigint, run('1')],
    number: [F.number, `0.${run('1')}`],
    duration: [F.duration, run('1s')],
    bytes: [F.bytes, `1.${run('0')}MB`],
    date: [F.date, `2030-01-31T09:30:00.${run('0')}Z`],
    url: [
      F.url,
      `https://${Array.from({ length: size }, (_, at) => String.fromCharCode(0x4e00 + (at % 20000))).join('')}`,
    ],
    address: [F.address, `${run('a.')}org:80`],
    list: [F.list(F.int), `${run('1,')}x`],
    pair: [F.pair(F.string, F.int), `${run('a')}=x`],
    fields: [F.fields({ a: F.string }), `"a=${run('"",,')}"`],
    json: [F.json(ANY_DATA), `[${run('1,')}1]`],
    union: [F.union(F.int, F.address, F.list(F.boolean)), `${run('1,')}x`],
    between: [F.between(0, 1)(F.number), `0.${run('1')}`],
    refineCodec: [F.refineCodec((items) => items.length < 3, 'two items')(F.list(F.int)), `${run('1,')}1`],
    imapCodec: [F.imapCodec(same, same)(F.list(F.int)), `${run('1,')}1`],
    composeCodec: [F.composeCodec(ANY_DATA)(F.list(F.int)), `${run('1,')}1`],
  }
}

async function codecGrowth() {
  const [small, large] = [1e5, 1e6].map(hugeWords)
  const parsing = ([codec, word]) => {
    const schema = F.flag('x', codec)
    return () => F.parse(schema, ['-x', word])
  }
  const rows = []
  for (const name of Object.keys(large)) {
    const [short, long] = await race([small[name], large[name]].map(parsing), 3)
    rows.push([`\`${name}\``, figure(short / 1000), figure(long / 1000), `${figure(long / short)}×`])
  }
  table('One huge word, in ms', ['Codec', '100 kB', '1 MB', 'Growth'], rows)
}

export async function growth() {
  const rows = Object.keys(LINES).flatMap((line) =>
    [1e5, 1e6].map((size) => {
      const once = (name) => Number(execFileSync(process.execPath, [self, name, line, size], { encoding: 'utf8' }))
      const rounds = Array.from({ length: 3 }, () => ['flag-codec', 'arg'].map(once))
      const [own, peer] = [0, 1].map((at) => median(rounds.map((round) => round[at])))
      return [line, figure(size), figure(own), figure(peer)]
    }),
  )
  table('One flag, repeated, in ms', ['Form', 'Words', 'flag-codec', 'arg'], rows)
  await codecGrowth()
}

if (process.argv[1] === self) console.log(await measure(process.argv[2], process.argv[3], Number(process.argv[4])))
