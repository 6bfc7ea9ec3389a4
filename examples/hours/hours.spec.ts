// Every test runs the real `run` against files in memory, so a generated line can do no harm.
// After a release, `UPDATE_SNAPSHOT=1` makes what it accepts the promise that later changes must keep.
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from 'flag-codec'
import * as T from 'flag-codec/testing'
import { app } from './app.js'
import { runWith } from './run.js'

const LOG = '/home/ada/hours.jsonl'
const ENTRIES = [
  { id: 1, day: '2030-01-30', project: 'website', minutes: 90, note: 'Menu' },
  { id: 2, day: '2030-02-01', project: 'shop', minutes: 45, note: '' },
  { id: 3, day: '2030-02-02', project: 'website', minutes: 30, note: '' },
]
const TEXT = ENTRIES.map((entry) => `${JSON.stringify(entry)}\n`).join('')

/** A machine with three entries in its log. `hours` runs a line there, and rejects if the tool throws. */
function machine(others: Record<string, string> = {}) {
  const files: Record<string, string> = { [LOG]: TEXT, ...others }
  const run = runWith({
    writeFile: async (path, text) => void (files[path] = text),
    today: () => '2030-02-03',
  })
  const world = { cwd: '/home/ada/work', env: { HOME: '/home/ada' }, files, rethrow: true }
  return { files, hours: (...argv: Array<string>) => F.capture(run, argv, world) }
}

// Lines keep to the one log, and name no config file, which would not be there.
const values = { file: fc.constant(LOG), config: fc.constant('/dev/null'), ID: fc.constantFrom('1', '2', '3', '4') }
const linesOf = (...path: Array<string>) => T.arbitraryArgv(app, { path, values })

const forAll = (lines: fc.Arbitrary<Array<string>>, check: (argv: Array<string>) => Promise<void>) =>
  fc.assert(fc.asyncProperty(lines, check), { seed: 1 })

describe('examples/hours', function () {
  this.timeout(120_000)

  it('has a sound definition and a lawful schema', () => {
    T.checkDefinition(app)
    T.checkLaws(app, { seed: 1, values })
  })

  it('breaks nothing that its last release accepted', () => {
    const path = join(dirname(this.file ?? ''), 'snapshot.json')
    if (process.env.UPDATE_SNAPSHOT) writeFileSync(path, `${JSON.stringify(T.snapshot(app), null, 2)}\n`)
    expect(T.breakingChanges(JSON.parse(readFileSync(path, 'utf8')), app)).to.deep.equal([])
  })

  it('adds one entry for each add, and keeps the others', () =>
    forAll(linesOf('add'), async (argv) => {
      const { hours } = machine()
      expect((await hours(...argv)).code).to.equal(0)
      const entries = JSON.parse((await hours('entry', 'list', '--json')).out)
      expect(entries.slice(0, -1)).to.deep.equal(ENTRIES)
      expect(entries.at(-1).id).to.equal(4)
    }))

  it('removes all the entries that are named, or none', () =>
    forAll(linesOf('entry', 'remove'), async (argv) => {
      const { files, hours } = machine()
      const { code } = await hours(...argv)
      const kept = argv.includes('4') ? ENTRIES : ENTRIES.filter(({ id }) => !argv.includes(String(id)))
      expect(code).to.equal(argv.includes('4') ? 1 : 0)
      expect(files[LOG]).to.equal(kept.map((entry) => `${JSON.stringify(entry)}\n`).join(''))
    }))

  it('writes nothing to report or list', () =>
    forAll(fc.oneof(linesOf('report'), linesOf('entry', 'list')), async (argv) => {
      const { files, hours } = machine()
      expect((await hours(...argv)).code).to.equal(0)
      expect(files).to.deep.equal({ [LOG]: TEXT })
    }))

  it('does no work on a faulty line', () =>
    forAll(T.arbitraryInvalidArgv(app, { values }), async (argv) => {
      const { files, hours } = machine()
      expect(await hours(...argv)).to.include({ code: 2, out: '' })
      expect(files).to.deep.equal({ [LOG]: TEXT })
    }))

  it('adds up the time', async () => {
    const { hours } = machine()
    await hours('add', '1h', 'shop')
    expect((await hours('report')).out).to.equal('PROJECT  TIME\nshop     1:45\nwebsite  2:00\nTotal    3:45\n')
    expect((await hours('report', '--by=day', '--from=2030-02-02', '--json')).out).to.equal(
      '[{"name":"2030-02-02","minutes":30},{"name":"2030-02-03","minutes":60}]\n',
    )
  })

  it('takes its settings from the nearest config file', async () => {
    const { files, hours } = machine({ '/home/ada/work/hours.toml': 'file = "log.jsonl"\n[report]\nby = "month"' })
    await hours('add', '5m', 'shop')
    expect(files).to.have.property('/home/ada/work/log.jsonl')
    expect((await hours('report')).out).to.equal('MONTH    TIME\n2030-02  0:05\nTotal    0:05\n')
  })

  it('leaves a damaged log as it is', async () => {
    const { files, hours } = machine({ [LOG]: `${TEXT}{"id": 4` })
    expect(await hours('add', '5m', 'shop')).to.include({ code: 1, err: `error: line 4 of "${LOG}" is no entry\n` })
    expect(files[LOG]).to.equal(`${TEXT}{"id": 4`)
  })
})
