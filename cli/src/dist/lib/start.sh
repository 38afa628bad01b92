# shellcheck shell=bash
# Java's options for a quick start. Most of a short command's time goes into loading classes, so the first run leaves
# a job behind that archives them, and later runs map that archive. Needs lib, java_home and java_version.
: "${lib:?}" "${java_home:?}" "${java_version:?}"

# Sets the array `options` for these arguments.
choose_options() {
  local own archive kind=full all=" ${STORMBRIDGE_JAVA_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  # Java's own messages would go to standard output, among the results.
  options=(-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr)
  if ((java_version >= 22)); then options+=(--enable-native-access=ALL-UNNAMED); fi
  # Java loads all of an archive, so the commands that need no parser have a small one. A wrong guess only costs time.
  case $* in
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
  *) if name_archive; then use_archive; fi ;;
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

# Sets `archive` to a name that changes with the place of Java and of the jars, and with every write to them.
name_archive() {
  local cache=${STORMBRIDGE_CACHE:-${XDG_CACHE_HOME:-${HOME:-}/.cache}/stormbridge}
  local place=$lib-$java_version-$kind format=(-Lc '%i %s %Z') number sum=0
  [[ $cache == /* && $cache != *[:%]* ]] || return 1
  if [[ $OSTYPE != linux* ]]; then format=(-Lf '%i %z %c'); fi
  for number in $(exec stat "${format[@]}" "$java_home/lib/modules" "$lib"/*.jar 2>/dev/null); do
    sum=$(((sum * 1000003 + number) & 0xFFFFFFFFFFFF))
  done
  place=${place//[!A-Za-z0-9]/_}
  archive=$cache/classes${place:${#place} > 160 ? -160 : 0}-$sum
  ((sum != 0))
}

use_archive() {
  local folder=${archive%/*}
  # An archive holds code, so nobody else's is run.
  if [[ -s $archive && -O $archive && -O $folder ]]; then
    if ((java_version >= 25)); then options+=("-XX:AOTCache=$archive"); else options+=("-XX:SharedArchiveFile=$archive"); fi
  elif [[ -r $lib/../examples/sample.rep ]]; then
    (make_archive &) </dev/null >/dev/null 2>&1
  fi
}

make_archive() {
  local folder=${archive%/*} work=$archive.work descriptor
  # Whoever waits for the end of a pipe or a lock must not wait for this job.
  for descriptor in /dev/fd/*; do
    descriptor=${descriptor##*/}
    if ((descriptor > 2 && descriptor < 255)); then eval "exec $descriptor>&-"; fi
  done
  umask 077
  mkdir -p "$folder" && [[ -O $folder ]] && cd "$folder" || return
  # The work folder is the lock. That of a job that failed or was killed holds off the next for an hour.
  find . -maxdepth 1 -name 'classes_*' \( -mtime +30 -o -name '*.work' -mmin +60 \) -exec rm -rf {} +
  mkdir "$work" && cd "$work" || return
  local java=(nice "$java_home/bin/java" "${options[@]}" -XX:+UseSerialGC -cp "$lib/stormbridge.jar")
  local rehearsal=(io.stormbridge.cli.Rehearsal "$lib/../examples" "$kind")
  unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
  if ((java_version >= 25)); then
    # Recorded profiles would set the compilers to work at every start.
    "${java[@]}" -XX:AOTCacheOutput=archive -XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining "${rehearsal[@]}"
  else
    "${java[@]}" -XX:DumpLoadedClassList=list "${rehearsal[@]}" &&
      "${java[@]}" -Xshare:dump -XX:SharedClassListFile=list -XX:SharedArchiveFile=archive
  fi >log 2>&1 || return
  # Java does not check an archive's content, so it must be on the disk before it has its name.
  sync archive && rm -f "${archive%-*}"-*[0-9] && mv archive "$archive" && rm -rf "$work"
}
