# Grades the solutions that a pull request changes. The grader and the course file come from the
# base branch, and of the pull request only the .java files are read.
name: SyncLab

on:
  pull_request:

permissions:
  contents: read

concurrency:
  group: synclab-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - name: Check out the grader
        uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          path: base
          persist-credentials: false
      - name: Check out the pull request
        uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          path: pull-request
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: "25"
      - name: Grade the changed solutions
        working-directory: pull-request
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: |
          if [ ! -f ../base/.synclab/synclab.jar ]; then
            echo "::error::The base branch has no .synclab/synclab.jar. Commit it there first."
            exit 2
          fi
          java -jar ../base/.synclab/synclab.jar grade-changes "$BASE" \
            --course ../base/.synclab/course.toml
