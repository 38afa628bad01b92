# shellcheck shell=bash
# Installs missing tools with apt, on Debian and Ubuntu. Elsewhere it says what is missing.

have() { command -v "$1" >/dev/null; }

can_install() { have apt-get && { ((EUID == 0)) || have sudo; }; }

apt_get_as_root() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq "$@")
  if ((EUID != 0)); then command=(sudo "${command[@]}"); fi
  "${command[@]}" </dev/null
}

# Updates apt's lists of packages, once in a run.
refresh_package_lists() {
  if [[ -n ${package_lists_are_fresh:-} ]] || ! can_install; then return; fi
  # One unreachable source makes the update fail, though it may not be the one that we need.
  apt_get_as_root update >&2 || true
  package_lists_are_fresh=yes
}

install_packages() {
  if ! can_install; then
    echo "stormbridge: please install $*" >&2
    return 1
  fi
  refresh_package_lists
  echo "stormbridge: installing $*" >&2
  apt_get_as_root install --yes --no-install-recommends "$@" >/dev/null
}

# Takes PROGRAM:PACKAGE pairs, and installs the packages of the programs that are missing. Fails if it cannot.
# A program that needs several packages has them parted by commas.
need() {
  local pair providers missing=()
  for pair in "$@"; do
    IFS=, read -ra providers <<<"${pair#*:}"
    have "${pair%:*}" || missing+=("${providers[@]}")
  done
  ((${#missing[@]} == 0)) || install_packages "${missing[@]}"
}

# Like need, for programs that we can do without. It passes over the packages that this system does not offer.
want() {
  local pair names offered=()
  for pair in "$@"; do
    names=${pair#*:}
    if ! have "${pair%:*}" && is_offered "${names%%,*}"; then offered+=("$pair"); fi
  done
  ((${#offered[@]} == 0)) || need "${offered[@]}" || true
}

# A container's lists of packages are often empty or old, so a "no" is checked against fresh lists. A user who has
# lists is spared that check, since it would ask for a password at every run.
is_offered() {
  have apt-cache || return 1
  if has_candidate "$1"; then return; fi
  if ((EUID == 0)) || [[ -z $(apt-get indextargets) ]]; then refresh_package_lists; fi
  has_candidate "$1"
}

has_candidate() { [[ $(LC_ALL=C apt-cache policy "$1") == *"Candidate: "[0-9]* ]]; }

# Installs the newest JDK from version $1 to $2 that the system offers. Its default JDK may be older: Ubuntu 22.04's is 11.
install_jdk() {
  local version newest=0
  have apt-cache || return 1
  refresh_package_lists
  for version in $(apt-cache pkgnames openjdk- | sed -n 's/^openjdk-\([0-9][0-9]*\)-jdk-headless$/\1/p'); do
    if ((version >= $1 && version <= $2 && version > newest)); then newest=$version; fi
  done
  ((newest > 0)) && install_packages "openjdk-$newest-jdk-headless"
}
