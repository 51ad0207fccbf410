# Renews the keyset with no person involved. An App opens the pull request, so its checks start, and it merges once they pass.
# docs/unattended.md has the settings that this needs.
name: Renew and merge the keyset

on:
  schedule:
    - cron: '23 4 * * *'
  workflow_dispatch:

permissions:
  contents: read

concurrency: renew

jobs:
  renew:
    runs-on: ubuntu-latest
    # It holds the secrets. Limit it to the default branch in the repository's settings.
    environment: dnssec
    steps:
      - uses: actions/create-github-app-token@v3
        id: app
        with:
          client-id: ${{ vars.DNSSEC_APP_CLIENT_ID }}
          private-key: ${{ secrets.DNSSEC_APP_KEY }}
          permission-contents: write
          permission-pull-requests: write
          permission-issues: write
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/dnssec-keyset@main
        id: keyset
        with:
          keys: dns/keys
          private-keys: ${{ secrets.DNSSEC_KSK }}
          output-dir: dns/keysets
          file-names: portable
          pull-request: true
          issue: true
          github-token: ${{ steps.app.outputs.token }}
      - name: Merge once the checks pass
        # Also after a failed run, since the pull request may be what mends it.
        if: ${{ !cancelled() && steps.keyset.outputs.pull-request != '' }}
        env:
          GH_TOKEN: ${{ steps.app.outputs.token }}
          NUMBER: ${{ steps.keyset.outputs.pull-request }}
        run: gh pr merge --auto --squash "$NUMBER"
