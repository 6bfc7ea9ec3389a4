// The scripts that users install. They hold nothing of the schema: each asks the program with `--completion v1`.
// Installed copies outlive upgrades, so that query and its reply must never change; a new format takes a new name.
import { quoteWord } from '../unparse/quote'

const functionName = (name: string): string =>
  `_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}`)}_complete`

const bash = (name: string): string => `${functionName(name)}() {
  local line program=$1
  case $program in '~/'*) program=$HOME/\${program#'~/'} ;; esac
  COMPREPLY=()
  while IFS= read -r line; do
    COMPREPLY[\${#COMPREPLY[@]}]=$line
  done < <("$program" --completion v1 bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
}
complete -o default -o nospace -F ${functionName(name)} -- ${quoteWord(name)}
`

const zsh = (name: string): string => `#compdef ${quoteWord(name)}
${functionName(name)}() {
  local -a reply closed open
  local line value program=\${(Q)words[1]} current=$PREFIX result=1
  [[ $program == '~/'* ]] && program=$HOME/\${program#'~/'}
  case $compstate[quote] in
    '') current=\${(Q)PREFIX} ;;
    '"') current=\${(Q)\${:-\\"$PREFIX\\"}} ;;
  esac
  reply=("\${(@f)$("$program" --completion v1 zsh "\${(@Q)words[2,CURRENT-1]}" "$current" 2>/dev/null </dev/null)}")
  [[ -n $reply[2] ]] && compset -P "\${(b)reply[2]}"
  for line in "\${(@)reply[3,-1]}"; do
    value=\${line%%$'\\t'*}
    line=\${\${line#*$'\\t'}//\\\\/\\\\\\\\}
    line=\${\${value//\\\\/\\\\\\\\}//:/\\\\:}\${line:+:$line}
    if [[ $value == *[=/:] ]]; then open+=("$line"); else closed+=("$line"); fi
  done
  _describe -t values value closed -- open -S '' && result=0
  [[ $reply[1] == files ]] && _files && result=0
  return result
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${functionName(name)} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef ${functionName(name)} ${quoteWord(name)}
fi
`

const fishWord = (word: string): string => `'${word.replace(/['\\]/g, '\\$&')}'`

const fish = (name: string): string => `function ${functionName(name)}
  set -l words (commandline -opc)
  set -l typed (commandline -ct)
  set -l current (string unescape -- "$typed")
  set -l program (string replace -r '^~/' "$HOME/" -- $words[1])
  set -l reply ($program --completion v1 fish $words[2..] "$current" 2>/dev/null </dev/null)
  for line in $reply[3..]
    printf '%s%s\\n' "$reply[2]" $line
  end
  if test "$reply[1]" = files
    set -l rest (string sub -s (math 1 + (string length -- "$reply[2]")) -- "$typed")
    for file in (complete -C "${functionName(name)}_files $rest")
      printf '%s%s\\n' "$reply[2]" $file
    end
  end
end
complete -c ${fishWord(name)} -e
complete -c ${fishWord(name)} -f -a '(${functionName(name)})'
`

export const SCRIPTS: ReadonlyMap<string, (name: string) => string> = new Map(Object.entries({ bash, zsh, fish }))
