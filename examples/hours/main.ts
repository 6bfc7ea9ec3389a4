// hours: a log of time spent, as a tool in several files. Copy this folder to start a tool of your own.
//   npx ts-node examples/hours/main.ts --file /tmp/hours.jsonl add 1h30m website --note 'Fix the menu'
// This is the only file that touches the real world.
import { mkdir, realpath, rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { main } from 'flag-codec/node'
import type { Services } from './context.js'
import { runWith } from './run.js'

const services: Services = {
  // A crash in the middle of a write must not cost the log, so a whole new file takes the place of the old one.
  async writeFile(path, text) {
    const target = await realpath(path).catch(() => path)
    const draft = `${target}.${process.pid}.tmp`
    await mkdir(dirname(target), { recursive: true })
    await writeFile(draft, text, { mode: 0o600 })
    await rename(draft, target)
  },
  today() {
    const now = new Date()
    return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
  },
}

main(runWith(services))
