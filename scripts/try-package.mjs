// Packs the package and tries it outside the checkout. Name groups of checks to run only those.
import { existsSync, rmSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { copyChecks } from './package/copies.mjs'
import { declarationChecks } from './package/declarations.mjs'
import { fastCheckChecks } from './package/fast-check.mjs'
import { loadingChecks } from './package/loading.mjs'
import { toolchainChecks } from './package/toolchains.mjs'
import { installChecks } from './package/installs.mjs'
import { toolPath, pack, ROOT } from './package/projects.mjs'

const GROUPS = {
  installs: installChecks,
  declarations: declarationChecks,
  loading: loadingChecks,
  toolchains: toolchainChecks,
  copies: copyChecks,
  'fast-check': fastCheckChecks,
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)
const unknown = chosen.find((group) => !Object.hasOwn(GROUPS, group))
if (unknown !== undefined) throw new Error(`no group is named ${unknown}: expected ${Object.keys(GROUPS).join(', ')}`)
if (!existsSync(toolPath('.bin')))
  throw new Error("the toolchains are not installed: run 'npm ci --prefix spec/toolchains'")

// Packing must build by itself.
rmSync(join(ROOT, 'dist'), { recursive: true, force: true })
const tarball = await pack(ROOT)

async function checksOf(group) {
  const checks = await GROUPS[group](tarball)
  return Object.entries(checks).map(([name, check]) => ({ name: `${group}: ${name}`, check }))
}

const waiting = (await Promise.all(chosen.map(checksOf))).flat()

async function work() {
  while (waiting.length > 0) {
    const { name, check } = waiting.shift()
    try {
      await check()
      console.log(`ok      ${name}`)
    } catch (error) {
      console.log(`FAILED  ${name}\n${error.message}\n`)
      process.exitCode = 1
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work))
