# Usage: zsh -f complete.zsh LINE
#
# Prints the command line after a real zsh has completed LINE. zsh completes only on a terminal.
setopt extended_glob
zmodload zsh/zpty
zpty shell zsh -f
zpty -w shell 'autoload -U compinit; compinit -uD; show() { print -r "<<""$BUFFER>>"; exit }; zle -N show; bindkey "^T" show; print rea""dy'
zpty -r shell output '*ready*'
zpty -wn shell "$1"$'\t\C-T'
zpty -r shell output '*<<*>>*'
print -r -- ${${output##*<<}%%[ ]#>>*}
