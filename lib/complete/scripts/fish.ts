import { MARK } from '../replies/mark'
import { functionName } from './function-name'

/** A word in fish's single quotes. */
export const fishWord = (word: string): string => `'${word.replace(/['\\]/g, '\\$&')}'`

/** File names come from asking fish to complete a command that does not exist. */
export const fish = (
  name: string,
): string => `# Prints the words before the cursor. Of a redirection, fish lists the file but not the operator.
function ${functionName(name)}_words
  set -l listed (commandline -opc)
  commandline -pc | read -lzat tokens
  set -l redirected
  for token in $tokens
    set -q listed[1]; or break
    set -l lines (string split \\n -- $token)
    if test "$lines[1]" = "$listed[1]"
      set -e listed[1..(count $lines)]
      test -n "$redirected"; or printf '%s\\0' $token
      set redirected
    else
      set redirected (string match -r -- '[<>]' $token)
    end
  end
end
function ${functionName(name)}
  set -l words (${functionName(name)}_words | string split0)
  set -l typed (commandline -ct)
  set -l current (string unescape -- "$typed")
  # Only a program of this name is ever run. An alias of that name could add words, so a function comes last.
  set -l name ${fishWord(name)}
  set -l program (string replace -r '^(~|\\$HOME)/' "$HOME/" -- $words[1])
  test (string replace -r '.*/' '' -- "$program") = $name; or set program $name
  set program (command -s -- $program; or begin; functions -q -- $program; and echo $program; end)
  set -l reply
  if set -q program[1]
    set reply ($program --completion v3 fish $words[2..] "$current" 2>/dev/null </dev/null | string replace -rf '^${MARK}' '')
  end
  contains -- "$reply[1]" words files folders; or set reply files '' ''
  set -l lead "$reply[3]"
  for line in $reply[5..]
    printf '%s%s\\n' "$lead" $line
  end
  test $reply[1] = words; and return
  set -l endings /
  test $reply[1] = files; and set -a endings (string split / -- "$reply[2]" | string escape --style=regex)
  set -l start (math 1 + (string length -- "$lead"))
  set -l rest (string sub -s $start -- "$typed")
  test "$lead$rest" = "$typed"; or set rest (string sub -s $start -- "$current" | string escape -n)
  set -l wanted '^.*(?:'(string join '|' -- $endings)')$'
  for file in (complete -C "${functionName(name)}_files $rest" | string match -r -- $wanted)
    printf '%s%s\\n' "$lead" $file
  end
end
complete -c ${fishWord(name)} -e
complete -c ${fishWord(name)} -f -k -a '(${functionName(name)})'
`
