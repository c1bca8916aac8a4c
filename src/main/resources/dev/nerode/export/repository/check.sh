#!/bin/sh
# Checks the answers in this repository. It needs Java 17 or later.
# Run it as: sh .nerode/check.sh [--watch]
cd "$(dirname "$0")/.." || exit 2

# Under another locale, Java on Linux cannot open files with accents in their names.
[ "$(uname)" = Linux ] && export LC_ALL=C.UTF-8

exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar .nerode/nerode.jar \
  check . --config .nerode/grading-config.yaml "$@"
