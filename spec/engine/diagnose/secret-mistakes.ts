// Every single mistake that can be made in a list of words or in a text, each with the name of its kind.

const replaced = (items, at, count, ...others) => [...items.slice(0, at), ...others, ...items.slice(at + count)]

/** The places at which a word is cut or changed: near its ends, and in its middle. */
const placesIn = ({ length }) =>
  [...new Set([1, 2, 3, length >> 1, length - 1])].filter((place) => place > 0 && place < length)

function* inOneWord(word) {
  for (const place of placesIn(word)) {
    const [head, tail] = [word.slice(0, place), word.slice(place)]
    yield ['split', [head, tail]]
    yield ['misspelt', [head + tail.slice(1)]]
    yield ['misspelt', [`${head}e${tail}`]]
    yield ['misspelt', [head.slice(0, -1) + tail[0] + head.at(-1) + tail.slice(1)]]
  }
  for (const { index, 0: mark } of word.matchAll(/^--|[-=:"]/g)) {
    const [head, tail] = [word.slice(0, index), word.slice(index + mark.length)]
    yield ['lost mark', [head + tail]]
    if (mark === '--') yield ['lost mark', [`-${tail}`]]
    else if (index > 0) yield ['split', [head, word.slice(index)]]
    if (mark === '=') yield ['split', [`${head}=`, tail]]
  }
  yield ['dropped', []]
  yield ['doubled', [word, word]]
}

function* inOrder(items) {
  for (const [at, item] of items.entries()) {
    const others = replaced(items, at, 1)
    for (let to = 0; to < items.length; to++) {
      if (to !== at) yield [Math.abs(to - at) === 1 ? 'swapped' : 'moved', replaced(others, to, 0, item)]
    }
  }
}

/** A lost quote joins two words with their space, or splits one at its own. */
export function* mistakesInWords(words) {
  for (const [at, word] of words.entries()) {
    for (const [kind, instead] of inOneWord(word)) yield [kind, replaced(words, at, 1, ...instead)]
    if (at + 1 === words.length) break
    for (const between of ['', ' ']) yield ['joined', replaced(words, at, 2, word + between + words[at + 1])]
  }
  yield* inOrder(words)
}

/** Mistakes in the words of each line, and in the lines themselves. */
export function* mistakesInText(text) {
  const lines = text.split('\n')
  for (const [at, line] of lines.entries()) {
    const withLines = (count, ...instead) => replaced(lines, at, count, ...instead).join('\n')
    for (const [kind, words] of mistakesInWords(line.split(' '))) yield [kind, withLines(1, words.join(' '))]
    yield ['dropped', withLines(1)]
    yield ['doubled', withLines(1, line, line)]
    yield ['moved', withLines(1, `  ${line}`)]
    for (const between of ['', ' ']) yield ['joined', withLines(2, line + between + (lines[at + 1] ?? ''))]
  }
  for (const [kind, moved] of inOrder(lines)) yield [kind, moved.join('\n')]
}
