import { quoteWord } from '../../unparse/quote'
import { MARK } from '../replies/mark'
import { functionName } from './function-name'

/** Uses nothing newer than bash 3.2, except `compopt` where there is one. */
export const bash = (name: string): string => `${functionName(name)}() {
  local IFS=$' \\t\\n' name=${quoteWord(name)} program=$1 line=\${COMP_LINE:0:COMP_POINT} added= seen= text reply
  line=\${line#*"$1"}
  # Follow aliases. Only a program of this name is ever run.
  while [[ $program != *=* && $seen != *" $program "* ]] && text=$(alias -- "$program" 2>/dev/null); do
    seen="$seen $program "
    eval "text=\${text#*=}"
    read -r program text <<<"$text"
    added="$text $added"
  done
  [[ -n $seen || /$program == */"$name" ]] || program=$name
  until [[ -z $program || /$program == */"$name" ]]; do read -r program added <<<"$added"; done
  case $program in '~/'* | '$HOME/'*) program=$HOME/\${program#*/} ;; esac
  program=$(type -P -- "$program" || declare -F -- "$program")

  reply=()
  if [[ -n $program ]]; then
    # Read as UTF-8, a stray byte would take the line break with it.
    while LC_ALL=C IFS= read -r text; do
      [[ $text == ${MARK}* ]] && reply[\${#reply[@]}]=\${text#${MARK}}
    done < <("$program" --completion v3 bash "- $added$line" "$COMP_WORDBREAKS" 2>/dev/null </dev/null)
  fi
  COMPREPLY=()
  case \${reply[0]-} in
    words | files | folders)
      compopt -o nospace 2>/dev/null
      compopt -o nosort 2>/dev/null
      COMPREPLY=("\${reply[@]:5}")
      [[ \${reply[0]} != words ]] || return 0
      ;;
    *)
      compopt -o default +o nospace 2>/dev/null && return 0
      reply=(files '' "$2" "$2" '')
      ;;
  esac
  while IFS= read -r text; do
    COMPREPLY[\${#COMPREPLY[@]}]=$text
  done < <(${functionName(name)}_files "\${reply[@]:0:5}")
}
# Prints TAIL and the rest of each file name of the KIND and ENDINGS that has START, quoted for the open QUOTE.
${functionName(name)}_files() {
  local kind=$1 start=$3 tail=$4 quote=$5 variable='^[$]([A-Za-z_][A-Za-z0-9_]*)/' endings ending wanted file rest
  IFS=/ read -ra endings <<<"$2/"
  [[ $start == '~/'* ]] && start=$HOME/\${start#*/}
  [[ $start =~ $variable ]] && variable=\${BASH_REMATCH[1]} && start=\${!variable-}/\${start#*/}
  set +f
  shopt -u failglob nocaseglob
  shopt -s nullglob
  for file in "$start"*; do
    [[ $file == *[[:cntrl:]]* ]] && continue
    wanted=
    for ending in "\${endings[@]}"; do [[ $kind == files && $file == *"$ending" ]] && wanted=yes; done
    [[ -n $wanted || -d $file ]] || continue
    rest=\${file#"$start"}
    [[ -z $rest ]] || printf -v rest %q "$rest"
    [[ -d $file ]] && rest=$rest/
    # Readline drops a leading quote, and closes the quote unless the text ends in one.
    [[ -n $quote && $rest == *\\\\* ]] && rest=$quote$rest$quote$quote
    [[ -n $quote && $tail$rest == "$quote"* ]] && rest=$quote$rest
    [[ -n $quote || -d $file ]] || rest="$rest "
    printf '%s\\n' "$tail$rest"
  done
}
# Registers the program, and each alias for it that has no completion yet.
${functionName(name)}_register() {
  local name=${quoteWord(name)} line
  complete -o nospace -F ${functionName(name)} -- "$name"
  while IFS= read -r line; do
    line=\${line#alias }
    [[ \${line#*=} == "'$name"[\\ \\']* ]] || continue
    complete -p -- "\${line%%=*}" &>/dev/null || complete -o nospace -F ${functionName(name)} -- "\${line%%=*}"
  done < <(alias)
}
${functionName(name)}_register
`
