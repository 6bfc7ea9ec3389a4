// A random command line: its items, and the decisions that spell them.
import type { Plan } from '../plan'
import { chooseBy } from '../random/decisions'
import type { Draw } from '../random/draw'
import { lazyMap, shorterLists } from '../random/lazy'
import { drawScopeItems, type Items } from './items'
import { simplerItems } from './shrink'
import { spell } from './spell'

export interface Line {
  readonly items: Items
  /** The numbers that decide the order and the spelling. With none, both are the plainest. */
  readonly decisions: ReadonlyArray<number>
}

const DECISIONS = 48

/** Every count of options up to 10 divides it, so none of them is favoured. */
const DECISION_RANGE = 5040

/** Valid lines. */
export function linesOf(plan: Plan): Draw<Line> {
  const items = drawScopeItems(plan, plan.root)
  return (drawing) => ({
    items: items(drawing),
    decisions: Array.from({ length: DECISIONS }, () => drawing.choose(DECISION_RANGE)),
  })
}

/** The decisions with some of them set to 0. */
function plainerDecisions(decisions: ReadonlyArray<number>): Iterable<Array<number>> {
  const places = [...decisions.keys()].filter((at) => decisions[at] !== 0)
  return lazyMap(shorterLists(places), (kept) => decisions.map((decision, at) => (kept.includes(at) ? decision : 0)))
}

/** The valid lines that are simpler than this one. */
export function* simplerLines(plan: Plan, { items, decisions }: Line): Generator<Line> {
  if (decisions.length > 0) yield { items, decisions: [] }
  yield* lazyMap(simplerItems(plan, items), (simpler) => ({ items: simpler, decisions }))
  yield* lazyMap(plainerDecisions(decisions), (plainer) => ({ items, decisions: plainer }))
}

/** The words of a line. */
export const argvOf = ({ root }: Plan, { items, decisions }: Line): Array<string> =>
  spell(root, items, chooseBy(decisions))
