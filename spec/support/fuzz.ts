// The long run of the random-schema test: `npm run fuzz -- [first seed] [schemas]`, 50 valid and 50 damaged lines each.
import { checkRandomSchema } from './laws'

const [first = 0, count = 20_000] = process.argv.slice(2).map(Number)
let failed = 0
for (let seed = first; seed < first + count; seed++) {
  try {
    checkRandomSchema(seed, 50)
  } catch (error) {
    failed++
    console.log(`schema ${seed}: ${error.message}\n${error.cause?.message ?? ''}`)
  }
}
console.log(`${count} schemas, ${count * 100} command lines, ${failed} schemas failed`)
process.exitCode = failed === 0 ? 0 : 1
