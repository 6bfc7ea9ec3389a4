// The two ways in which docs/how-to/find-bugs.md finds a line that hangs.
import { spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import * as F from '../../lib'
import { compile, folder, need, output, SCRATCH, toolPath } from '../support/tools'
import { blocksOf } from '../support/walkthrough'

const WORKER = toolPath('@fast-check/worker/lib/main.js')

const IN_A_WORKER = `import { isMainThread } from 'node:worker_threads'
import * as F from 'flag-codec'
import { arbitraryArgv } from 'flag-codec/testing'
import { assert, propertyFor } from '${pathToFileURL(WORKER)}'

const app = F.struct({ step: F.flag('step', F.between(0, 9)(F.int)), quiet: F.toggle('quiet') })
const ends = propertyFor(new URL(import.meta.url))(arbitraryArgv(app), (argv) => {
  for (let at = 0; at < 10; ) at += F.parse(app, argv).right.step
})
if (isMainThread) await assert(ends, { seed: 1, timeout: 2000 }).catch(({ message }) => console.log(message))
`

describe('a line that hangs', () => {
  it('is the last that the recipe writes down', async () => {
    const { content } = blocksOf('how-to/find-bugs.md').find(({ info }) => info === 'ts file=hang.mts')
    const cwd = folder({ 'hang.mts': content }, SCRATCH)
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --types node'.split(' ')
    expect(compile([...options, join(cwd, 'hang.mts')])).to.equal('')
    const log = join(cwd, 'last-line.json')
    const lastStep = () => {
      const text = existsSync(log) ? readFileSync(log, 'utf8') : ''
      return F.parse(F.flag('step', F.int), text.endsWith(']') ? JSON.parse(text) : []).right
    }
    const child = spawn(process.execPath, ['hang.mjs'], { cwd, timeout: 60_000 })
    const isRunning = () => child.exitCode === null && child.signalCode === null
    while (isRunning() && lastStep() !== 0) await setTimeout(20)
    await setTimeout(200)
    const seen = [isRunning(), lastStep()]
    child.kill()
    expect(seen).to.deep.equal([true, 0])
  })

  it("is shrunk by fast-check's worker package", function () {
    need(this, WORKER)
    const cwd = folder({ 'worker.mjs': IN_A_WORKER }, SCRATCH)
    expect(output(process.execPath, ['worker.mjs'], '', { cwd, timeout: 100_000 })).to.contain(
      'Counterexample: [["--step=0"]]',
    )
  })
})
