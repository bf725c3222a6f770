version: "2"

run:
  build-tags: [browser]

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - dupl
    - durationcheck
    - errname
    - errorlint
    - exptostd
    - gocognit
    - gocritic
    - intrange
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - predeclared
    - revive
    - rowserrcheck
    - sqlclosecheck
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    depguard:
      rules:
        no-cgo:
          deny:
            - {pkg: C$, desc: the program builds without a C compiler}
    errcheck:
      exclude-functions: # a buffered writer keeps its first error for Flush
        - (*bufio.Writer).WriteString
        - (*bufio.Writer).WriteByte
    gocognit:
      min-complexity: 35
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets: [std-error-handling]
    rules:
      - linters: [errcheck] # these record a fault, and return it only so that a hint can be added
        text: '\.(Addf|Errorf|WithHint|WithCode|Suggest|fault)` is not checked'
        path: ^engine/

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/inforce-rules/inforce]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
