# Judges a change to the keys before it is merged. It needs no secret, so it runs for forks too.
name: Check the keys

on: pull_request

permissions:
  contents: read
  # Only for the comment. A fork's run gets a warning in its place.
  pull-requests: write

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/dnssec-keyset@main
        with:
          keys: dns/keys
          comment: true
