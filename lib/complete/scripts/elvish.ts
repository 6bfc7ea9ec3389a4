import { MARK } from '../replies/mark'

/** A word in Elvish's single quotes. */
export const elvishWord = (word: string): string => `'${word.replaceAll("'", "''")}'`

/** Elvish quotes the candidates itself, and always sorts them. */
export const elvish = (name: string): string => `use str
set edit:completion:arg-completer[${elvishWord(name)}] = {|@words|
  # Only a program of this name is ever run.
  var program = ${elvishWord(name)}
  if (str:has-suffix $words[0] /$program) { set program = $words[0] }
  var line = ''
  try { set line = $edit:current-command[..$edit:-dot] } catch { }
  var reply = []
  try {
    set reply = [((external $program) --completion v3 elvish $line $@words 2>/dev/null </dev/null | each {|text|
      if (str:has-prefix $text '${MARK}') { str:trim-prefix $text '${MARK}' }
    })]
  } catch { }
  if (or (< (count $reply) 4) (not (has-value [words files folders] $reply[0]))) {
    set reply = [files '' '' $words[-1]]
  }
  var kind endings lead start @values = $@reply
  var offer = {|value description|
    var suffix = ' '
    if (!=s $value (str:trim-right $value '=/:')) { set suffix = '' }
    var display = $value
    if (!=s $description '') { set display = $value' ('$description')' }
    edit:complex-candidate $lead$value &display=$display &code-suffix=$suffix
  }
  for value $values { $offer (str:split &max=2 "\\t" $value) }
  var wanted = {|name|
    var fits = (or (==s $endings '') (str:split / $endings | each {|ending| str:has-suffix $name $ending }))
    or (str:has-suffix $name /) (and (==s $kind files) $fits)
  }
  if (!=s $kind words) {
    try { edit:complete-filename $start | each {|file| if ($wanted $file[stem]) { $offer $file[stem] '' } } } catch { }
  }
}
`
