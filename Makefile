GOLANGCI_LINT ?= golangci-lint

.PHONY: build test test-postgres lint bench

build:
	go build -o inforce ./cmd/inforce

test:
	go test ./...

# Tests every package that needs PostgreSQL, one at a time because some restart the server.
test-postgres:
	scripts/with-postgres go test -count=1 -p 1 $$(go list -f '{{.ImportPath}} {{.TestImports}} {{.XTestImports}}' ./... | awk '/\/pgtest[] ]/ {print $$1}')

lint:
	go vet ./...
	$(GOLANGCI_LINT) run ./...

# Needs Node.js and Debian's python3-pandas, and 3 GB in the temporary folder. PARTS picks some: make bench PARTS=pool
bench: build bench/peers/node_modules
	go test -run '^$$' -bench BesideApd ./engine/internal/column
	go run ./bench $(PARTS)

bench/peers/node_modules: bench/peers/package.json
	npm install --prefix bench/peers --no-package-lock --no-audit --no-fund
	touch $@
