// The long run of the random-schema tests: `npm run fuzz -- [first seed] [schemas]`. Each schema gets 50 valid lines,
// 50 damaged ones, and 5 invocations with random sources.
import { checkRandomSchema } from './laws'
import { randomSchema } from './schemas'
import { checkInvocations, randomSources } from './settings'

async function fuzz(first, count) {
  let failed = 0
  for (let seed = first; seed < first + count; seed++) {
    try {
      checkRandomSchema(seed, 50)
      await checkInvocations(
        randomSchema(seed, { manySecrets: true, needsSources: true, sources: randomSources(seed) }),
        seed,
        5,
      )
    } catch (error) {
      failed++
      console.log(`schema ${seed}: ${error.message}\n${error.cause?.message ?? ''}`)
    }
  }
  console.log(`${count} schemas, ${count * 105} command lines, ${failed} schemas failed`)
  process.exitCode = failed === 0 ? 0 : 1
}

const [first = 0, count = 20_000] = process.argv.slice(2).map(Number)
fuzz(first, count)
