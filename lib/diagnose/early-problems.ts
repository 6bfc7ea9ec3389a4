// Wording for the flags that `flagsFirst` lets come before their command.
import { inWords, quoted, shown } from '../base/display'
import type { Records, ScanFault } from '../scan/records'
import { isListed, titleOf } from '../scope/navigate'
import { earlyFlagIn } from './guess-flag'
import { inArgv, type Finding } from './wording'

/** `why` is given the commands that have the flag. */
function misplacedFlag(records: Records, fault: ScanFault, why: (commands: Array<string>) => string): Finding {
  const { flag, slots } = earlyFlagIn(records, fault)
  const listed = slots.filter(({ scope }) => isListed(scope))
  const message = `${shown(flag)} ${why(listed.map(({ scope }) => quoted(titleOf(scope))))}`
  return { problem: { _tag: 'UnknownFlag', message, source: inArgv(fault.at), flag }, explains: slots }
}

export const unclearFlag = (records: Records, fault: ScanFault): Finding =>
  misplacedFlag(
    records,
    fault,
    (commands) =>
      `does not take the same words in ${inWords(commands, 'and') || 'each command'}, so put it after the command`,
  )

export const flagWithoutCommand = (records: Records, fault: ScanFault): Finding =>
  misplacedFlag(
    records,
    fault,
    (commands) => `needs ${commands.length === 0 ? 'a command' : `the command ${inWords(commands, 'or')}`}`,
  )
