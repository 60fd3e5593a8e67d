# Grades a whole class on several runners, and merges their slices. The artifacts hold every
# student's code and grade, so this belongs in a private repository that only staff can read.
name: Grade the class

on:
  workflow_dispatch:
    inputs:
      submissions:
        description: The folder or zip of submissions in this repository
        default: submissions.zip
        required: true
      gradebook:
        description: A Canvas or Moodle export in this repository to fill in (optional)
      column:
        description: The gradebook's column, if it has several (optional)
      quick:
        description: Run the explorer alone
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  slice:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    strategy:
      fail-fast: false
      matrix:
        slice: [1, 2, 3, 4] # Count further for more runners.
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: "25"
      - name: Grade one slice
        env:
          SUBMISSIONS: ${{ inputs.submissions }}
          QUICK: ${{ inputs.quick && '--quick' || '' }}
          SLICE: ${{ matrix.slice }}
          SLICES: ${{ strategy.job-total }}
        run: |
          java -jar .synclab/synclab.jar batch "$SUBMISSIONS" ${QUICK:+"$QUICK"} \
            --course .synclab/course.toml --shard "$SLICE/$SLICES" --out "$RUNNER_TEMP/slices/$SLICE"
      - uses: actions/upload-artifact@v7
        with:
          name: slice-${{ matrix.slice }}
          path: ${{ runner.temp }}/slices
          overwrite: true
          retention-days: 7

  merge:
    needs: slice
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: "25"
      - uses: actions/download-artifact@v7
        with:
          pattern: slice-*
          merge-multiple: true
          path: ${{ runner.temp }}/slices
      - name: Merge the slices
        env:
          GRADEBOOK: ${{ inputs.gradebook }}
          COLUMN: ${{ inputs.column }}
        run: |
          java -jar .synclab/synclab.jar merge "$RUNNER_TEMP"/slices/* --out "$RUNNER_TEMP/results" \
            ${GRADEBOOK:+--gradebook "$GRADEBOOK"} ${COLUMN:+--column "$COLUMN"}
      - uses: actions/upload-artifact@v7
        with:
          name: results
          path: ${{ runner.temp }}/results
          overwrite: true
