// Huge inputs. Each parser runs in a process of its own, so that none pays for another's heap: this file, with arguments.
import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { figure, median, race, table, verdict } from './measure.mjs'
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

export function growth() {
  const rows = Object.keys(LINES).flatMap((line) =>
    [1e5, 1e6].map((size) => {
      const once = (name) => Number(execFileSync(process.execPath, [self, name, line, size], { encoding: 'utf8' }))
      const rounds = Array.from({ length: 3 }, () => ['flag-codec', 'arg'].map(once))
      const [own, peer] = [0, 1].map((at) => median(rounds.map((round) => round[at])))
      return [line, figure(size), figure(own), figure(peer), `${figure(peer / own)}× (1×: ${verdict(own <= peer)})`]
    }),
  )
  table('One flag, repeated, in ms', ['Form', 'Words', 'flag-codec', 'arg', 'Lead (target)'], rows)
}

if (process.argv[1] === self) console.log(await measure(process.argv[2], process.argv[3], Number(process.argv[4])))
