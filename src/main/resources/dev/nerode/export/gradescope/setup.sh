#!/usr/bin/env bash
# Gradescope runs this once, while it builds the autograder's image.
set -eu

jar=$(dirname "$0")/nerode.jar
if ! java -jar "$jar" --version 2>/dev/null; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jre-headless
  # A fault should stop the build now, and not each submission later.
  java -jar "$jar" --version
fi
