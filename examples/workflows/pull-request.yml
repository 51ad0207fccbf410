# Judges a change to the keys before it is merged. It needs no secret, so it runs for forks too.
name: Check the keys

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  # Only for the comment. A fork's run gets a warning in its place.
  pull-requests: write

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/dnssec-keyset@main
        with:
          # Add the folder of the keysets on a second line, if a change must bring them up to date too.
          keys: dns/keys
          comment: true
