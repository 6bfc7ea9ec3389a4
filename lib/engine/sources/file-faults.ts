// Collects the faults of one config file.
import type { Scope } from '../scope/scope'
import { MOST_FAULTS, type InputFault, type SourceFault } from './inputs'

/** The faults so far. Under `unknownKeys: 'warn'`, unknown keys are kept apart, and never end the reading. */
interface FaultList {
  readonly faults: ReadonlyArray<InputFault>
  readonly ignored: ReadonlyArray<SourceFault>
  readonly add: (fault: InputFault) => void
  /** There are so many that the rest of the file need not be looked at. */
  readonly isFull: () => boolean
}

/** An empty list, for a file of this scope's program. */
export function faultList({ program }: Scope): FaultList {
  const warns = program.config?.unknownKeys === 'warn'
  const faults: Array<InputFault> = []
  const ignored: Array<SourceFault> = []
  const add = (fault: InputFault): void => {
    const isIgnored = warns && (fault._tag === 'UnknownKey' || fault._tag === 'UnknownVariable')
    if (!isIgnored) faults.push(fault)
    else if (ignored.length < MOST_FAULTS) ignored.push(fault)
  }
  return { faults, ignored, add, isFull: () => faults.length >= MOST_FAULTS }
}
