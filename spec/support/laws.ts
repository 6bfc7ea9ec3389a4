import { deepStrictEqual, ok } from 'node:assert'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { man, markdown } from '../../lib/docs'
import { arbitraryArgv, arbitraryConfig, checkLaws } from '../../lib/testing'
import { randomSchema } from './schemas'
import { asSettings } from './settings'

/** Checks one random schema on `runs` valid command lines, on as many damaged ones, and on some config files. */
export function checkRandomSchema(seed, runs) {
  const schema = randomSchema(seed, { needsSources: seed % 2 === 1 })
  checkLaws(schema, { seed, numRuns: runs })
  for (const text of [F.help(schema, { width: 40 }), man(schema), markdown(schema)]) ok(text.includes('app'))
  deepStrictEqual(JSON.parse(JSON.stringify(F.describe(schema))), F.describe(schema))
  for (const config of fc.sample(arbitraryConfig(schema), { seed, numRuns: Math.ceil(runs / 5) })) {
    const { argv, data, profiles } = asSettings(schema, config)
    const files = [
      { name: 'file', data },
      { name: 'profiles', data: profiles },
    ]
    deepStrictEqual(F.parse(schema, argv, { config: files }), { _tag: 'Right', right: config })
  }
  const odd = fc.oneof(
    fc.constantFrom('--', '-', '', '-h', 'help', 'run', '---', '-7', '=', '\u2014f0'),
    fc.string({ unit: 'binary' }),
  )
  const damaged = fc
    .tuple(arbitraryArgv(schema), fc.array(odd, { maxLength: 2 }))
    .chain((parts) => fc.shuffledSubarray(parts.flat()))
  fc.assert(
    fc.property(damaged, (argv) => {
      const result = F.parse(schema, Object.freeze(argv))
      deepStrictEqual(F.parse(schema, argv), result)
      if (result._tag === 'Left') return void ok(F.formatError(schema, result.left, { argv }).endsWith('\n'))
      deepStrictEqual(F.explain(schema, argv).right.config, result.right)
      const words = F.unparse(schema, result.right)
      ok(words._tag === 'Right', words.left?.message)
      deepStrictEqual(F.parse(schema, words.right), result)
    }),
    { seed, numRuns: runs },
  )
}
