// Whether the process may be ended when its program returns. It may not if a handler ran, which may have left work.
import type { LineOutcome } from '../run/ending'

const outcomes = /* @__PURE__ */ new Set<LineOutcome>()

/** The real `Io` calls this for each line that the library reads with it. */
export function noteOutcome(outcome: LineOutcome): void {
  outcomes.add(outcome)
}

/** Whether a line was answered with help, the version, completion or a usage error, and none gave a config. */
export const hasOnlyAnswered = (): boolean => outcomes.has('answered') && !outcomes.has('accepted')
