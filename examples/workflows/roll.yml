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

permissions:
  contents: read

jobs:
  roll:
    permissions:
      contents: write
      pull-requests: write
    concurrency: roll-${{ github.ref }}
    # On another branch, the keys are not merged yet.
    if: github.event_name == 'pull_request' || github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # In a pull request, this only checks.
      - uses: OWNER/dnssec-keyset@main
        id: roll
        with:
          zone: example.com
          keys: dns/keys
          ksk-lifetime: 1y
          zsk-lifetime: 90d
          start: ${{ inputs.start }}
          encrypt-to: ${{ vars.DNSSEC_RECIPIENT }}
      # Also after a failure, which may be another zone's. An open pull request is left as it is.
      - name: Open a pull request
        if: ${{ !cancelled() && steps.roll.outputs.changed == 'true' }}
        env:
          GH_TOKEN: ${{ github.token }}
          STEP: ${{ steps.roll.outputs.step }}
        run: |
          open=$(gh pr list --head dnssec-roll --json isCrossRepository --jq 'map(select(.isCrossRepository | not)) | length')
          [ "$open" = 0 ] || exit 0
          git switch -C dnssec-roll
          git add --all dns/keys
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit -m 'Take the next step of a DNSSEC rollover' -m "$STEP"
          git push --force origin dnssec-roll
          gh pr create --head dnssec-roll --title 'Take the next step of a DNSSEC rollover' --body "$STEP"
