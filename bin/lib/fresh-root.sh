# shellcheck shell=bash
# Minimal Debian systems in a folder, in which bin/check-release tries what a new user does. All of this needs root.

# Prints the address of a Debian mirror: the one in DEBIAN_MIRROR, or else the one that apt uses. When it prints
# nothing, debootstrap takes its own default.
debian_mirror() {
  if [[ -n ${DEBIAN_MIRROR:-} ]]; then
    echo "$DEBIAN_MIRROR"
  else
    # shellcheck disable=SC2016 # The variable is apt's.
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n '1s,/$,,p'
  fi
}

# Installs the Debian release $1, such as bookworm, into the folder $2, with no package but the required ones.
make_root() {
  local mirror
  mirror=$(debian_mirror)
  rm -rf "$2.new"
  unshare --mount debootstrap --variant=minbase "$1" "$2.new" ${mirror:+"$mirror"} || return
  mv "$2.new" "$2"
}

# Copies the root $1 to $2, and lets the copy reach the network in the way that this machine does.
copy_root() {
  local setting
  rm -rf "$2" && cp -a "$1" "$2"
  cp /etc/hosts /etc/resolv.conf "$2/etc"
  apt-config dump Acquire::http Acquire::https >"$2/etc/apt/apt.conf.d/50host"
  for setting in /usr/local/share/ca-certificates/*.crt; do
    if [[ -e $setting ]]; then cp --parents "$setting" "$2"; fi
  done
  # The root shares this machine's ports, so no package may start its service.
  printf '#!/bin/sh\nexit 101\n' >"$2/usr/sbin/policy-rc.d"
  chmod +x "$2/usr/sbin/policy-rc.d"
}

# Runs the command $2... in the root $1, with a bare environment. The root's mounts and processes have namespaces of
# their own, so none of them is left when the command ends.
in_root() {
  # shellcheck disable=SC2016 # The inner shell expands these.
  unshare --mount --pid --fork --kill-child sh -ec '
    mount --bind "$0" "$0"
    mount -t proc proc "$0/proc"
    mount -t devpts -o newinstance devpts "$0/dev/pts"
    exec chroot "$0" "$@"' "$1" \
    /usr/bin/env -i HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin \
    ${http_proxy:+"http_proxy=$http_proxy"} ${https_proxy:+"https_proxy=$https_proxy"} "${@:2}" </dev/null
}
