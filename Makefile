GOLANGCI_LINT ?= golangci-lint

.PHONY: build test test-postgres test-browser check-js lint bench

build:
	go build -o inforce ./cmd/inforce

test:
	go test ./...

# Tests every package that needs PostgreSQL, one at a time because some restart the server.
test-postgres:
	scripts/with-postgres go test -count=1 -p 1 $$(go list -f '{{.ImportPath}} {{.TestImports}} {{.XTestImports}}' ./... | awk '/\/pgtest[] ]/ {print $$1}')

# Walks the workbench in headless Chromium, which it finds on PATH or in $CHROMIUM. It fails if there is none.
test-browser:
	go test -count=1 -tags browser -run Browser ./cmd/internal/workbench

# Checks the JSDoc types of the workbench's pages, against the API's Go types, and of the benchmark's script. Needs Node.js.
check-js: node_modules bench/peers/node_modules
	go generate ./cmd/internal/workbench
	node_modules/.bin/tsc -p .
	node_modules/.bin/tsc -p bench/peers
	node_modules/.bin/prettier --check 'cmd/internal/workbench/pages/**/*.js'

node_modules: package-lock.json
	npm ci --no-audit --no-fund
	touch $@

lint:
	go vet ./...
	$(GOLANGCI_LINT) run ./...

# Needs Node.js, PostgreSQL and Debian's python3-pandas, and 6 GB in the temporary folder. PARTS picks some: make bench PARTS=pool
bench: build bench/peers/node_modules
	go test -run '^$$' -bench BesideApd -benchtime 10x ./engine/internal/column
	scripts/with-postgres go run ./bench $(PARTS)

bench/peers/node_modules: bench/peers/package.json
	npm install --prefix bench/peers --no-package-lock --no-audit --no-fund
	touch $@
