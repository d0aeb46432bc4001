# Starts the JVM. Read by the launcher of the checkout and by that of the archive.
# shellcheck shell=sh

java=java
[ ! -x "${JAVA_HOME:-}/bin/java" ] || [ -z "${JAVA_HOME:-}" ] || java=$JAVA_HOME/bin/java
command -v "$java" >/dev/null || {
  echo "verisim: no Java found; install a JDK 17 or newer, or set JAVA_HOME" >&2
  exit 2
}

# Java reads file names by the locale, and the C locale knows only ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# By an option, or else by the task file of a command that runs one.
wants_spark() {
  previous=
  in_task=false
  for word; do
    case $previous=$word in
      --engine=[Ss][Pp][Aa][Rr][Kk] | *=--engine=[Ss][Pp][Aa][Rr][Kk]) return 0 ;;
      --engine=* | *=--engine=* | *=--dry-run | dataset=plan) return 1 ;;
      *.vsconfig)
        ! grep -qsE '^([^/]|/[^/])*engine[[:space:]]*=[[:space:]]*"?spark' -- "$word" || in_task=true
        ;;
    esac
    previous=$word
  done
  $in_task
}

# An installed Spark comes first, as a driver must have the version of its cluster.
spark_jars() {
  if [ -n "${SPARK_HOME:-}" ] && [ -d "$SPARK_HOME/jars" ]; then
    printf '%s\n' "$SPARK_HOME/jars/*"
  elif [ -f "$1/spark.classpath" ]; then
    cat "$1/spark.classpath"
  else
    echo "verisim: --engine spark needs Apache Spark 4; unpack it, and set SPARK_HOME to its folder" >&2
    exit 2
  fi
}

# Takes the folder of the jars, that of the JVM's option files, and then the arguments.
launch() {
  lib=$1
  jvm=$2
  shift 2
  if wants_spark "$@"; then
    jars=$(spark_jars "$lib") || exit
    set -- "@$lib/spark.options" -cp "$jars:$lib/verisim-spark.jar" org.verisim.spark.Main "$@"
    shared=
  else
    set -- -jar "$lib/verisim.jar" "$@"
    shared=-XX:SharedArchiveFile=$lib/verisim.jsa
    [ -f "$lib/verisim.jsa" ] || shared=
  fi
  collector=@$jvm/collector.options
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) collector= ;;
  esac
  pages=
  ! grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled || pages=@$jvm/huge-pages.options
  terminal=false
  [ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || terminal=true

  # JAVA_OPTS is split into words, and comes last so that it wins.
  set -f
  # shellcheck disable=SC2086
  exec "$java" "@$jvm/common.options" ${collector:+"$collector"} ${pages:+"$pages"} ${shared:+"$shared"} \
    -Dverisim.terminal=$terminal ${JAVA_OPTS:-} "$@"
}
