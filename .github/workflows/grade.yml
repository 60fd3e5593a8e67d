# Grades the solutions that a pull request changes: the correct reference solutions, and any .java
# file outside the grader's own code. The grader is built from the base branch.
name: Grade

on:
  pull_request:
    paths:
      - "**.java"

permissions:
  contents: read

concurrency:
  group: grade-${{ github.event.pull_request.number }}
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
          cache: maven
          cache-dependency-path: base/**/pom.xml
      - name: Grade the changed solutions
        working-directory: pull-request
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: |
          ../base/synclab grade-changes "$BASE" \
            --exclude 'harness/**' --exclude 'problems/**' --exclude 'grader/**' \
            --exclude 'benchmarks/**' --exclude 'docs/**' --exclude 'reference-solutions/**/mistakes/**'
