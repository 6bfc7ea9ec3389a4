// What reading a config file costs. Each large file is read in a process of its own: this file, with arguments.
import { strictEqual } from 'node:assert'
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import { fileURLToPath } from 'node:url'
import { TextDecoder, TextEncoder } from 'node:util'
import { figure, median, table, verdict } from './measure.mjs'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

function generated(name, text) {
  mkdirSync(here('generated'), { recursive: true })
  writeFileSync(here(`generated/${name}`), text)
  return here(`generated/${name}`)
}

const ONE_LINE = { json: '{"ok": 1}\n', toml: 'ok = 1\n', yaml: 'ok: 1\n', env: 'OK=1\n' }

/** A whole program that prints the flag `ok`, and then how many milliseconds it ran. */
const timed = (body) => `const start = process.hrtime.bigint()
  process.on('exit', () => console.log(Number(process.hrtime.bigint() - start) / 1e6))
  ${body}`

const ours = (load) => `const F = ${load}('flag-codec')
  const { main } = ${load}('flag-codec/node')
  const app = F.program(F.flag('ok', F.int), { name: 'app', config: { flag: 'config' } })
  main(F.runner(app, (ok, io) => io.out(ok + '\\n')))`

const commander = (load) => `const { Command } = ${load}('commander')
  new Command('app').option('--ok <n>', '', Number).action(({ ok }) => void process.stdout.write(ok + '\\n')).parse()`

function smallFiles() {
  const run = (name, source, word) => ({
    name,
    word,
    paths: [
      generated(`config-${source.name}.mjs`, timed(source('await import'))),
      generated(`config-${source.name}.cjs`, timed(source('require'))),
    ],
    samples: [[], []],
  })
  const runs = [
    run('commander, no file', commander, '--ok=1'),
    run('flag-codec, no file', ours, '--ok=1'),
    ...Object.entries(ONE_LINE).map(([ending, text]) =>
      run(`flag-codec, .${ending}`, ours, `--config=${generated(`one-line.${ending}`, text)}`),
    ),
  ]
  for (let round = 0; round < 21; round++) {
    for (const { word, paths, samples } of runs) {
      paths.forEach((path, at) => {
        const [ok, time] = execFileSync(process.execPath, [path, word], { encoding: 'utf8' }).split('\n')
        strictEqual(ok, '1')
        samples[at].push(Number(time))
      })
    }
  }
  const times = runs.map(({ samples }) => samples.map(median))
  const against = (both) => {
    const ratios = both.map((time, at) => time / times[0][at])
    return `${ratios.map(figure).join(', ')}: ${verdict(Math.max(...ratios) <= 2)}`
  }
  table(
    'A whole program that reads a one-line file, in ms',
    ['Program', 'ESM', 'CommonJS', 'Times commander (target 2)'],
    runs.map(({ name }, at) => [name, ...times[at].map(figure), at < 2 ? '' : against(times[at])]),
  )
}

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
async function readerOf(who, format) {
  if (who === 'peer') {
    const parse = await PEERS[format]()
    return (bytes) => parse(new TextDecoder().decode(bytes)).ok
  }
  const F = await import('flag-codec')
  const name = `a.${format}`
  const schema = F.struct({ ok: F.flag('ok', F.int), n: F.flag('n', F.string) })
  const run = F.runner(F.program(schema, { name: 'app', config: { files: [name] } }), ({ ok }, io) => io.out(`${ok}`))
  // The command line sets `n`, so that the file is read whole but no codec runs on its bulk.
  return async (bytes) => Number((await F.capture(run, ['-n', 'x'], { files: { [name]: bytes } })).out)
}

async function readOnce(who, format, shape, size) {
  const read = await readerOf(who, format)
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
  smallFiles()
  table(
    'Large files in a 1 GB heap, in ms, against JSON.parse with a reviver, smol-toml and js-yaml',
    ['Format', 'Shape', '2 MiB', '8 MiB', 'Growth (4 is in step)', 'Peer, 8 MiB', 'Times the peer (target 10)'],
    Object.entries(SHAPES).flatMap(([format, shapes]) => Object.keys(shapes).map((shape) => largeFile(format, shape))),
  )
}

if (process.argv[1] === here('config.mjs')) await readOnce(...process.argv.slice(2))
