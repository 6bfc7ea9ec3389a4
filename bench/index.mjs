// `npm run bench`, or `npm run bench -- parsing growth` for some parts. It prints Markdown tables.
import { cpus } from 'node:os'
import { applicative } from './applicative.mjs'
import { config } from './config.mjs'
import { generating } from './generating.mjs'
import { growth } from './growth.mjs'
import { large } from './large.mjs'
import { parsing } from './parsing.mjs'
import { planted } from './planted.mjs'
import { others } from './processes.mjs'
import { bundles, startUp } from './programs.mjs'
import { snapshots } from './snapshots.mjs'

const PARTS = {
  parsing,
  'start-up': startUp,
  large,
  bundles,
  growth,
  applicative,
  config,
  planted,
  generating,
  snapshots,
  others,
}
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
const unknown = names.find((name) => !Object.hasOwn(PARTS, name))
if (unknown !== undefined) throw new Error(`no part ${unknown}; there are ${Object.keys(PARTS).join(', ')}`)

console.log(`Node ${process.version} on ${process.platform}, ${cpus()[0].model}`)
for (const name of names) await PARTS[name]()
