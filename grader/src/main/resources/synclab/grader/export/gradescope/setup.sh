#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the autograder's image.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive

apt-get update
# Every JDK gives the same grades, but one newer than 17 gives them much sooner.
apt-get install -y --no-install-recommends openjdk-25-jdk-headless ||
  apt-get install -y --no-install-recommends openjdk-21-jdk-headless ||
  apt-get install -y --no-install-recommends openjdk-17-jdk-headless
