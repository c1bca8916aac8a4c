#!/bin/sh
# Grades one submission, and leaves a valid results file whatever becomes of Java.
# Usage: grade.sh FORMAT CONFIG SUBMISSION RESULTS SECONDS [OPTION OF CHECK]...
here=$(dirname "$0")
format=$1 config=$2 submission=$3 results=$4 seconds=$5
shift 5

# This stands unless grading succeeds, even if the whole container is killed.
mkdir -p "$(dirname "$results")"
cp "$here/failure.json" "$results"

# The heap and Java's own needs stay well under Gradescope's 768 MB.
# Java's own complaints would otherwise go to standard output, among the results.
LC_ALL=C.UTF-8 timeout -k 2 "$seconds" java -Xmx384m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
  -XX:+DisplayVMOutputToStderr -Xlog:disable -jar "$here/nerode.jar" \
  check "$submission" --config "$config" --format "$format" "$@" >"$results.part"
status=$?

# Nerode exits with 1 for a wrong answer, but so does a Java that cannot start.
if [ "$status" -le 1 ] && [ "$(head -n 1 "$results.part")$(tail -n 1 "$results.part")" = "{}" ]; then
  mv "$results.part" "$results"
else
  echo "Grading failed with exit code $status (124: out of time, 127: no Java, 137: killed)." >&2
  rm -f "$results.part"
fi

# After any other exit code, PrairieLearn would ignore the results.
exit 0
