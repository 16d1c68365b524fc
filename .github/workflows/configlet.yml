name: Configlet

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  configlet:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - name: Fetch configlet
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release download --repo exercism/configlet --pattern '*linux_x86-64.tar.gz' --output - |
            tar --extract --gzip --directory "$RUNNER_TEMP"
          echo "$RUNNER_TEMP" >> "$GITHUB_PATH"
      - run: configlet lint
      - run: configlet fmt
      - run: configlet generate
