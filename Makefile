VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)

# ./... skips every folder named testdata, and some of those hold Go packages.
PACKAGES = ./... $(sort $(dir $(shell find . -path '*/testdata/*' -name '*.go')))

.PHONY: build test lint promises bench growth soundness dist clean

build:
	CGO_ENABLED=0 go build -trimpath -ldflags "-X main.version=$(VERSION)" ./cmd/sunder

test:
	go test $(PACKAGES)

lint:
	go vet $(PACKAGES)
	golangci-lint run $(PACKAGES)

# apidiff prints what breaks the released API, and exits with 0 all the same.
promises:
	go mod tidy -diff
	@broken=$$(apidiff -m -incompatible testdata/released/api.export $$(go list -m)) && \
		if [ -n "$$broken" ]; then echo "The released API is broken:"; echo "$$broken"; exit 1; fi

# One package at a time, so that benchmarks do not compete for cores.
bench:
	go test -p 1 -run '^$$' -bench . -benchmem $(PACKAGES)
	$(MAKE) growth

growth: build
	go run ./testdata/growth -sunder ./sunder

soundness:
	go test ./cmd/internal/soundness -v -timeout 0 -programs 2000

dist:
	rm -rf dist
	go run ./cmd/internal/dist -version "$(VERSION)" -o dist $(wildcard README.md LICENSE docs testdata/examples testdata/paper)

clean:
	rm -rf sunder sunder.exe dist
