GOLANGCI_LINT ?= golangci-lint

.PHONY: build test lint bench

build:
	go build -o inforce ./cmd/inforce

test:
	go test ./...

lint:
	go vet ./...
	$(GOLANGCI_LINT) run ./...

bench:
	go test -p 1 -run '^$$' -bench . ./...
