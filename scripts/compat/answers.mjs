// What a library makes of one case, as data to compare.

/** Later releases may reword these, so they do not count. */
const WORDING = ['message', 'reason', 'suggestion']

function factsOf(result) {
  if (result.left?._tag !== 'Invalid') return result
  const facts = (problem) => Object.fromEntries(Object.entries(problem).filter(([key]) => !WORDING.includes(key)))
  return { ...result, left: { ...result.left, problems: result.left.problems.map(facts) } }
}

export async function answerOf(F, program, { kind, argv, env, data, files }) {
  let explained
  const run = F.runner(program, (_config, _io, explain) => {
    explained = explain()
  })
  const ran = await F.capture(run, argv, { env, files })
  if (kind === 'completion') return ran
  const parsed = F.parse(program, argv, kind === 'sources' ? { env, config: [{ name: 'data', data }] } : undefined)
  const unparsed = parsed._tag === 'Right' ? F.unparse(program, parsed.right) : undefined
  return { parsed: factsOf(parsed), code: ran.code, explained, unparsed: unparsed?.right }
}
