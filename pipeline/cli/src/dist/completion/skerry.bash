# shellcheck shell=bash
# Completes Skerry's commands and options, as its --help lists them. Source this file in ~/.bashrc;
# in zsh, first run: autoload -U bashcompinit && bashcompinit
_skerry() {
  local skerry=${COMP_WORDS[0]/#\~/$HOME} typed=${COMP_WORDS[COMP_CWORD]} words=
  if ((COMP_CWORD == 1)); then
    words=$("$skerry" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
  elif [[ $typed == -* ]]; then
    words=$("$skerry" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '[[|]--[a-z-]+' | cut -c 2-)
  fi
  # shellcheck disable=SC2207 # these words hold no spaces, and zsh has no mapfile
  COMPREPLY=($(compgen -W "$words" -- "$typed"))
}
complete -o default -F _skerry skerry ./skerry
