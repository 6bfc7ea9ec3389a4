// Times programs in new processes. BENCH_ROUNDS sets how often each runs: a few rounds give a quick, rough figure.
import { match, strictEqual } from 'node:assert'
import { spawnSync } from 'node:child_process'
import { cpSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { median, script } from './measure.mjs'

// bench/node_modules has only a link to the package, which Node takes longer to follow. Programs get a copy, as users do.
const INSTALLED = new URL('generated/node_modules/flag-codec/', import.meta.url)
rmSync(INSTALLED, { recursive: true, force: true })
for (const name of ['package.json', 'dist']) {
  cpSync(new URL(`../${name}`, import.meta.url), new URL(name, INSTALLED), { recursive: true })
}

/** The imports of a program that uses flag-codec. */
export const OURS = { '* as F': 'flag-codec', '{ main }': 'flag-codec/node' }

/** Writes a program, given as its imports and its code. Gives the paths of its ESM and CommonJS forms. */
export function sources(name, [imports, code]) {
  const head = (line) => Object.entries(imports).map(line).join('\n')
  const asImport = ([names, id]) => `import ${names} from '${id}'`
  const asRequire = ([names, id]) => `const ${names.replace('* as ', '')} = require('${id}')`
  const file = name.replace(/\W/g, '')
  return [script(`${file}.mjs`, `${head(asImport)}\n${code}`), script(`${file}.cjs`, `${head(asRequire)}\n${code}`)]
}

/** Node's own start is left out: the clock runs from just before the program is loaded until it exits. */
const CLOCK = `const start = process.hrtime.bigint()
  process.on('exit', () => require('node:fs').writeSync(3, String(Number(process.hrtime.bigint() - start) / 1e6)))`

/** The median milliseconds of each run. They take turns, so that noise falls on all alike. */
export function timed(runs, usualRounds) {
  const rounds = Number(process.env.BENCH_ROUNDS ?? usualRounds)
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('BENCH_ROUNDS must be a count of 1 or more')
  const clock = script('clock.cjs', CLOCK)
  const samples = runs.map(() => [])
  for (let round = 0; round < rounds; round++) {
    runs.forEach(({ path, args, expected }, at) => {
      const options = { encoding: 'utf8', cwd: dirname(path), stdio: ['ignore', 'pipe', 'inherit', 'pipe'] }
      const { status, output } = spawnSync(process.execPath, ['-r', clock, path, ...args], options)
      strictEqual(status, 0, path)
      match(output[1], expected, path)
      samples[at].push(Number(output[3]))
    })
  }
  return samples.map(median)
}
