# shellcheck shell=bash
# Chooses Java's options for a quick start. The launcher sets these three variables first.
: "${lib:?}" "${java_home:?}" "${java_version:?}"

# Sets the array `options` for these arguments.
choose_options() {
  local own kind=full all=" ${STORMBRIDGE_JAVA_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  # Java's own messages would go to standard output, among the results.
  options=(-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr)
  if ((java_version >= 22)); then options+=(--enable-native-access=ALL-UNNAMED); fi
  # Java loads all of an archive, so the commands that need no parser have a small one. A wrong guess only costs time.
  case ${*:-} in
  "mpq extract "*)
    case "${*:3} " in -[!o]* | *" -"[!o]*) ;; *) kind=plain ;; esac
    # For small archives the optimising compiler costs more than it saves, and a small heap has fewer pages to clear.
    if are_small_files "${@:3}"; then options+=(-XX:TieredStopAtLevel=1 -Xmn8m); fi
    ;;
  *" -"[!-]* | *" --"[!f]*) ;;
  "replay "* | "map "* | "mpq list "*)
    kind=plain
    # Most such runs end before the optimising compiler could repay its work.
    options+=(-XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=500000 -XX:Tier4BackEdgeThreshold=1000000)
    ;;
  esac
  # Java refuses to start with two archives or two collectors, so the user's choice stands alone.
  case $all in
  *-Xshare* | *-XX:*Shared* | *-XX:*Archive* | *-XX:*AOT* | *" @"* | *-XX:VMOptionsFile*) ;;
  *) choose_class_archive "$kind" ;;
  esac
  case ${1:-}:$all in
  serve:* | batch:* | *-XX:+Use*GC* | *" @"* | *-XX:VMOptionsFile*) ;;
  *) options+=(-XX:+UseSerialGC) ;;
  esac
  if [[ -n ${STORMBRIDGE_JAVA_OPTIONS:-} ]]; then
    read -ra own <<<"$STORMBRIDGE_JAVA_OPTIONS"
    options+=(${own[@]+"${own[@]}"})
  fi
}

# Tells whether the arguments that name files name under 32 MiB in all.
are_small_files() {
  local word bytes=0
  for word; do
    if [[ -f $word && -r $word ]]; then bytes=$((bytes + $(wc -c <"$word"))); fi
  done
  ((bytes < 32 << 20))
}

# Adds the option that maps the archive of loaded classes of kind $1, or else the options that ask the program to make
# that archive. The archive's name changes with every write to Java or to the jars. ClassArchive.java tells the rest.
choose_class_archive() {
  local cache=${STORMBRIDGE_CACHE:-${XDG_CACHE_HOME:-${HOME:-}/.cache}/stormbridge}
  local place=$lib-$java_version-$1 format number stamp=0 archive
  [[ $cache == /* && $cache != *[:%]* ]] || return 0
  if [[ $OSTYPE == linux* ]]; then format=(-Lc '%i %s %Z'); else format=(-Lf '%i %z %c'); fi
  # The stat on the PATH may be GNU's on a BSD system, so the system's own is called.
  for number in $(PATH=/usr/bin:/bin:$PATH exec stat "${format[@]}" "$java_home/lib/modules" "$lib"/*.jar 2>/dev/null); do
    stamp=$(((stamp * 1000003 + number) & 0xFFFFFFFFFFFF))
  done
  ((stamp != 0)) || return 0
  place=${place//[!A-Za-z0-9]/_}
  if ((${#place} > 160)); then place=_${place: -160}; fi
  archive=$cache/classes$place-$stamp
  # An archive holds code, so nobody else's is run.
  if [[ ! -s $archive || ! -O $archive || ! -O $cache ]]; then
    options+=("-Dstormbridge.archive.wanted=$archive" "-Dstormbridge.archive.kind=$1")
  elif ((java_version >= 25)); then
    options+=("-XX:AOTCache=$archive")
  else
    options+=("-XX:SharedArchiveFile=$archive")
  fi
}
