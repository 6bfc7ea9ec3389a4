// What reading a large config file costs. Each large file is read in a process of its own: this file, with arguments.
import { strictEqual } from 'node:assert'
import { spawnSync } from 'node:child_process'
import { performance } from 'node:perf_hooks'
import { fileURLToPath } from 'node:url'
import { TextDecoder, TextEncoder } from 'node:util'
import { figure, table, verdict } from './measure.mjs'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const ONE_LINE = { json: '{"ok": 1}\n', toml: 'ok = 1\n', yaml: 'ok: 1\n', env: 'OK=1\n' }

const key = (at) => `k${at.toString(36)}`
const [OPEN, CLOSE] = ['['.repeat(20), ']'.repeat(20)]

/** A head, a part that is repeated, and a tail. All of it lies under the key `n`. */
const SHAPES = {
  json: {
    numbers: ['{"ok":1,"n":[', () => '1,', '1]}'],
    keys: ['{"ok":1,"n":{', (at) => `"${key(at)}":1,\n`, '"":1}}'],
    records: ['{"ok":1,"n":[', (at) => `{"name": "${key(at)}", "port": 80, "on": true},\n`, '1]}'],
    nesting: ['{"ok":1,"n":[', () => `${OPEN}${CLOSE},`, '1]}'],
    'one string': ['{"ok":1,"n":"', () => 'some text ', '"}'],
    escapes: ['{"ok":1,"n":"', () => '\\"\\n', '"}'],
    'empty lines': ['{"ok":1', () => '\n', '}'],
  },
  toml: {
    numbers: ['ok=1\nn=[', () => '1,', ']'],
    'signed numbers': ['ok=1\nn=[', () => '+1,', ']'],
    keys: ['ok=1\n[n]\n', (at) => `${key(at)}=1\n`, ''],
    records: ['ok=1\n', (at) => `[[n]]\nname = "${key(at)}"\nport = 80\non = true\n`, ''],
    nesting: ['ok=1\nn=[', () => `${OPEN}${CLOSE},`, ']'],
    'dotted keys': ['ok=1\n[n]\n', (at) => `${key(at)}${'.a'.repeat(60)}=1\n`, ''],
    'one string': ['ok=1\nn="', () => 'some text ', '"'],
    escapes: ['ok=1\nn="', () => '\\"\\n', '"'],
    comments: ['ok=1\n', () => '#\n', ''],
  },
  yaml: {
    numbers: ['ok: 1\nn: [', () => '1,', ']'],
    keys: ['ok: 1\nn:\n', (at) => ` ${key(at)}: 1\n`, ''],
    records: ['ok: 1\nn:\n', (at) => `- name: ${key(at)}\n  port: 80\n  on: true\n`, ''],
    nesting: ['ok: 1\nn: [', () => `${OPEN}${CLOSE},`, ']'],
    'empty pairs': ['ok: 1\nn: [', () => ':,', ']'],
    hexadecimal: ['ok: 1\nn: 0x', () => 'ffffffff', ''],
    anchors: ['ok: 1\nn: [', (at) => `&${key(at)} 1,`, ']'],
    'one string': ['ok: 1\nn: ', () => 'some text ', ''],
    'block text': ['ok: 1\nn: >\n', () => ' a\n\n', ''],
  },
  env: {
    keys: ['OK=1\n', (at) => `${key(at)}=1\n`, ''],
    'broken lines': ['OK=1\n', () => 'x\n', ''],
    escapes: ['OK=1\nN="', () => '\\"\\n', '"'],
  },
}

const PEERS = {
  json: async () => (text) => JSON.parse(text, (_, value) => value),
  toml: async () => (await import('smol-toml')).parse,
  yaml: async () => (await import('js-yaml')).load,
}

function fileOf([head, part, tail], size) {
  const parts = [head]
  for (let at = 0, length = head.length + tail.length; length + part(at).length <= size; at++) {
    parts.push(part(at))
    length += parts.at(-1).length
  }
  return new TextEncoder().encode(parts.join('') + tail)
}

/** A function that reads a file's bytes, and gives its `ok`. */
async function readerOf(who, format, shape) {
  if (who === 'peer') {
    const parse = await PEERS[format]()
    return (bytes) => parse(new TextDecoder().decode(bytes)).ok
  }
  const F = await import('flag-codec')
  const name = `a.${format}`
  // A list of numbers is decoded too. The other shapes fit no flag, so the command line sets `n` and they are just read.
  const decodes = shape.endsWith('numbers')
  const schema = F.struct({ ok: F.flag('ok', F.int), n: F.many(F.flag('n', F.int)) })
  const run = F.runner(F.program(schema, { name: 'app', config: { files: [name] } }), ({ ok }, io) => io.out(`${ok}`))
  return async (bytes) => Number((await F.capture(run, decodes ? [] : ['-n1'], { files: { [name]: bytes } })).out)
}

async function readOnce(who, format, shape, size) {
  const read = await readerOf(who, format, shape)
  await read(new TextEncoder().encode(ONE_LINE[format]))
  const bytes = fileOf(SHAPES[format][shape], Number(size))
  const start = performance.now()
  strictEqual(await read(bytes), 1)
  console.log(performance.now() - start)
}

/** Milliseconds, or nothing if the heap is too small. */
function timeOf(who, format, shape, mebibytes) {
  const args = ['--max-old-space-size=1024', here('config.mjs'), who, format, shape, mebibytes * 2 ** 20]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  if (stderr.includes('heap out of memory')) return undefined
  strictEqual(status, 0, stderr)
  return Number(stdout)
}

function largeFile(format, shape) {
  const shown = (time) => (time === undefined ? 'out of memory' : figure(time))
  const [small, large] = [2, 8].map((mebibytes) => timeOf('ours', format, shape, mebibytes))
  const row = [`.${format}`, shape, shown(small), shown(large), large === undefined ? '' : figure(large / small)]
  if (PEERS[format] === undefined) return [...row, '', '']
  const peer = timeOf('peer', format, shape, 8)
  if (large === undefined || peer === undefined) return [...row, shown(peer), verdict(large !== undefined)]
  return [...row, shown(peer), `${figure(large / peer)}: ${verdict(large <= 10 * peer)}`]
}

export function config() {
  table(
    'Large files in a 1 GB heap, in ms, against JSON.parse with a reviver, smol-toml and js-yaml',
    ['Format', 'Shape', '2 MiB', '8 MiB', 'Growth (4 is in step)', 'Peer, 8 MiB', 'Times the peer (target 10)'],
    Object.entries(SHAPES).flatMap(([format, shapes]) => Object.keys(shapes).map((shape) => largeFile(format, shape))),
  )
}

if (process.argv[1] === here('config.mjs')) await readOnce(...process.argv.slice(2))
