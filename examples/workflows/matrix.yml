# Splits a long list of zones over several jobs, and gives one verdict for all of them.
name: Check all zones

on:
  schedule:
    - cron: '41 */6 * * *'
  workflow_dispatch:

permissions: {}

jobs:
  part:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        part: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/dnssec-keyset@main
        id: check
        with:
          zones-file: dns/zones.txt
          shard: ${{ matrix.part }}/${{ strategy.job-total }}
          # The merge gives the verdict.
          fail-on: never
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: report-${{ matrix.part }}
          path: ${{ steps.check.outputs.report }}

  merge:
    needs: part
    # Also when a part failed, so that the missing part is reported.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: report-*
          path: reports
      - uses: OWNER/dnssec-keyset@main
        with:
          merge-reports: reports
