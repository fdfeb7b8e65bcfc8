name: Checks

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm install
      - run: npx frame-plugin generate --check --format github
      - run: npx frame-plugin doctor --format github
      - run: npm run typecheck
      - run: npm run test
      - run: npm install && npm run typecheck
        working-directory: example

  ios:
    needs: check
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm install
      - run: npm install && npx expo prebuild --platform ios
        working-directory: example
      # For a device, as some SDKs have no build for the simulator.
      - name: Build with Xcode
        working-directory: example/ios
        run: |
          app=$(basename ./*.xcworkspace .xcworkspace)
          for variant in Debug Release; do
            xcodebuild build -quiet -workspace "$app.xcworkspace" -scheme "$app" -configuration "$variant" \
              -destination generic/platform=iOS CODE_SIGNING_ALLOWED=NO COMPILER_INDEX_STORE_ENABLE=NO
          done

  android:
    needs: check
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm install
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: npm install && npx expo prebuild --platform android
        working-directory: example
      - name: Build with Gradle
        working-directory: example/android
        run: >-
          ./gradlew app:assembleDebug app:assembleRelease -x lint -x test --configure-on-demand --build-cache
          -PreactNativeArchitectures=arm64-v8a
