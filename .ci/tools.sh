# shellcheck shell=bash
# Installs what a step needs, unless it is there already.

# need_debian PACKAGE...
need_debian() {
  local missing=() package as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed" ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

# need_conda NAME PACKAGE...: prints the folder of a conda-forge environment with these packages.
need_conda() {
  local name=$1 prefix
  shift
  prefix="${XDG_CACHE_HOME:-$HOME/.cache}/skerry/$name-$(cksum <<<"$*" | cut -d ' ' -f 1)"
  if [[ ! -e $prefix/complete ]]; then
    micromamba create -q -y -p "$prefix" --override-channels -c conda-forge "$@" >&2 || return
    touch "$prefix/complete"
  fi
  echo "$prefix"
}
