version: "2"
run:
  build-tags: [corpus, fixtures, integration]
  allow-parallel-runners: true
linters:
  default: standard
  enable: [bodyclose, errorlint, gocritic, nilerr, revive, unconvert, unparam]
  exclusions:
    presets: [std-error-handling]
    rules:
      # The experiments are deprecated for other programs. The eval command is how they are to be run.
      - linters: [staticcheck]
        path: cmd/recipeflow/(eval|internal/chart/)|pipeline/training/experiments_test
        text: "SA1019: .*training\\."
formatters:
  enable: [gofmt]
