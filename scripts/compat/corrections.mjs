// The wrong results of a release that are corrected since. Any other difference is a break.
// `covers` gets the case, with the release's answer as `before` and the working tree's as `after`.
import { isDeepStrictEqual } from 'node:util'

const without = (answer, ...keys) => Object.fromEntries(Object.entries(answer).filter(([key]) => !keys.includes(key)))
const sameBut = ({ before, after }, ...keys) => isDeepStrictEqual(without(before, ...keys), without(after, ...keys))
const masks = (answer) => JSON.stringify(answer).split('***').length

export const CORRECTIONS = [
  {
    name: 'a secret argument is masked after an unknown flag too',
    covers: (one) => masks(one.after) > masks(one.before) && sameBut(one, 'parsed', 'ran', 'quoted'),
  },
]
