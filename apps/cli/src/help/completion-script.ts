// The scripts that `rcs completion` prints. Those of yargs need bash 4, and a zsh that has run compinit.
// Each sets SHELL for its question, since yargs shapes the answer for that shell, and the login shell may be the other one.

/** For bash 3.2 and later. */
const BASH = `###-begin-rcs-completions-###
# To install: rcs completion >>~/.bashrc (on macOS, ~/.bash_profile)
_rcs_yargs_completions()
{
    local word="\${COMP_WORDS[COMP_CWORD]-}" kept= offer

    # Bash replaces only what follows an equals sign. From version 4 on, it also makes that sign a word of its own.
    if [[ $word == = ]]; then
        word=
    elif [[ $word == *=* && \${COMP_WORDBREAKS-=} == *=* ]]; then
        kept="\${word%=*}="
    fi

    # If nothing is offered, bash completes file names.
    COMPREPLY=()
    while IFS= read -r offer; do
        if [[ -n $offer && $offer == "$word"* ]]; then
            COMPREPLY+=("\${offer:\${#kept}}")
        fi
    done <<<"$(SHELL=bash rcs --get-yargs-completions "\${COMP_WORDS[@]}")"
}
complete -o bashdefault -o default -F _rcs_yargs_completions rcs
###-end-rcs-completions-###
`;

const ZSH = `#compdef rcs
###-begin-rcs-completions-###
# To install: rcs completion >>~/.zshrc
_rcs_yargs_completions()
{
  local -a offers
  offers=(\${(f)"$(SHELL=zsh rcs --get-yargs-completions "\${(@)words[1,CURRENT]}")"})
  if (( \${#offers} > 0 )); then
    _describe 'values' offers
  else
    _default
  fi
}
if [[ "\${zsh_eval_context[-1]}" == loadautofunc ]]; then
  _rcs_yargs_completions "$@"
else
  # compinit defines compdef. With -i it skips insecure directories, and does not ask about them.
  (( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i; }
  compdef _rcs_yargs_completions rcs
fi
###-end-rcs-completions-###
`;

export function completionScript(): string {
  const { SHELL, ZSH_NAME } = process.env;
  return SHELL?.includes('zsh') || ZSH_NAME?.includes('zsh') ? ZSH : BASH;
}
