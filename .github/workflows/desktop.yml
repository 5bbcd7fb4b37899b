# Runs the tests and the real Electron shell on each system, and builds its installer.
name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      SPLINEWIRE_REQUIRE_ELECTRON: "1"
      # The installers are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: "false"
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: lts/*
          package-manager-cache: false
      - run: npm run build
      - name: Download Electron
        run: node apps/desktop/node_modules/electron/install.js
      - name: Test, with a display for Electron
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum npm test
      - name: Test
        if: runner.os != 'Linux'
        run: npm test
      - name: Build the installer
        if: ${{ !cancelled() }}
        run: npm run package
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: splinewire-${{ matrix.os }}
          path: |
            apps/desktop/release/*.AppImage
            apps/desktop/release/*.dmg
            apps/desktop/release/*.exe
          if-no-files-found: error
