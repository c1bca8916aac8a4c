#!/bin/sh
# The entry point of every Nerode question. It runs as /grade/serverFilesCourse/nerode/run.sh.
cd "$(dirname "$0")/../.." || exit

# A lone file is the answer, whatever its name.
set -- student/*
if [ $# -ne 1 ] || [ ! -f "$1" ]; then
  set -- student
fi

# The questions allow 60 seconds.
exec sh serverFilesCourse/nerode/grade.sh prairielearn tests/grading-config.yaml "$1" \
  results/results.json 50 --exercise "$(cat tests/exercise)"
