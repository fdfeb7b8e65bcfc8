# Builds each template's example app with the phones' own toolchains, which `.ci/run` cannot have.
name: Phones

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  example:
    name: ${{ matrix.template }} on ${{ matrix.platform }}
    strategy:
      fail-fast: false
      matrix:
        template: [brightness, blank, depth, barcode, text, faces, tensor, colors]
        platform: [ios, android]
    runs-on: ${{ matrix.platform == 'ios' && 'macos-latest' || 'ubuntu-latest' }}
    steps:
      - uses: actions/checkout@v5
        with:
          path: tool
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - if: matrix.platform == 'android'
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: npm ci
        working-directory: tool
      - run: node tool/bin/create-frame-plugin.js scan --yes --no-git --template ${{ matrix.template }}
      - run: npm install && npx expo prebuild --platform ${{ matrix.platform }}
        working-directory: scan/example
      - name: Build with Xcode
        if: matrix.platform == 'ios'
        working-directory: scan/example/ios
        run: |
          app=$(basename ./*.xcworkspace .xcworkspace)
          for variant in Debug Release; do
            xcodebuild build -quiet -workspace "$app.xcworkspace" -scheme "$app" -configuration "$variant" \
              -destination generic/platform=iOS CODE_SIGNING_ALLOWED=NO COMPILER_INDEX_STORE_ENABLE=NO
          done
      - name: Build with Gradle
        if: matrix.platform == 'android'
        working-directory: scan/example/android
        run: >-
          ./gradlew app:assembleDebug app:assembleRelease -x lint -x test --configure-on-demand --build-cache
          -PreactNativeArchitectures=arm64-v8a
