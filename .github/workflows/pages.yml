# Tests main, and publishes it if it passes. In the repository's settings, set the source of Pages to GitHub Actions.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  test:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache@v6
        with:
          path: ~/.cache/blackwell
          key: tools-${{ hashFiles('scripts/lib/toolchain.sh', 'python/requirements.txt', 'scripts/pack/Cargo.lock', 'package-lock.json') }}
      - id: pages
        uses: actions/configure-pages@v5
      # This builds dist/ for its browser tests, so the site that is published is the one that was tested.
      - run: scripts/test
        env:
          BLACKWELL_SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
