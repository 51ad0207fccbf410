# Takes the next step of each rollover, and opens a pull request with it. No secret is needed.
# The repository's settings must allow Actions to create pull requests.
name: Roll the keys

on:
  schedule:
    - cron: '23 4 * * *'
  workflow_dispatch:
    inputs:
      start:
        description: Roll this key now (ksk, zsk or csk)
        required: false
  pull_request:
    paths: ['dns/keys/**']
  merge_group:

permissions:
  contents: read

jobs:
  roll:
    permissions:
      contents: write
      pull-requests: write
      issues: write
    concurrency: roll-${{ github.ref }}
    # On another branch, the keys are not merged yet.
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group' || github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # In a pull request or a merge queue, this only checks.
      - uses: OWNER/dnssec-keyset@main
        with:
          zone: example.com
          keys: dns/keys
          ksk-lifetime: 1y
          zsk-lifetime: 90d
          start: ${{ inputs.start }}
          encrypt-to: ${{ vars.DNSSEC_RECIPIENT }}
          pull-request: true
          issue: true
