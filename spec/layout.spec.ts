import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from './support/results'

describe('lib/', () => {
  it('gives an exported name one meaning', () => {
    const names = readdirSync(join(ROOT, 'lib'), { recursive: true })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => readFileSync(join(ROOT, 'lib', path), 'utf8'))
      .flatMap((text) => [
        ...new Set(text.match(/(?<=^export (?:async )?(?:const|function\*?|interface|type|class) )\w+/gm)),
      ])
    const repeated = new Set(names.filter((name, at) => names.indexOf(name) < at))
    // Each format has its `read`. The others are public names, each of two entries.
    expect([...repeated].sort()).to.deep.equal(['duration', 'int', 'json', 'read', 'string'])
  })
})
