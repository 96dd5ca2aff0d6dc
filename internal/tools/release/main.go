// Command release builds the archives of a release, from the root of the module.
// The same source, version and Go toolchain give the same bytes.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

const everyTarget = "darwin/amd64,darwin/arm64,linux/amd64,linux/arm64,windows/amd64,windows/arm64"

// A version goes into file names and the linker's flags.
var plainVersion = regexp.MustCompile(`^[0-9A-Za-z][0-9A-Za-z.+-]*$`)

func main() {
	log.SetFlags(0)
	log.SetPrefix("release: ")
	targets := flag.String("targets", everyTarget, "build for these `OS/ARCH` pairs")
	out := flag.String("out", "dist", "write the archives to this `FOLDER`")
	flag.Parse()
	version, err := chooseVersion(flag.Args())
	if err == nil {
		err = release(version, strings.Split(*targets, ","), *out)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func chooseVersion(args []string) (version string, err error) {
	switch len(args) {
	case 0:
		if version, err = run(nil, "git", "describe", "--tags", "--always", "--dirty"); err != nil {
			return "", fmt.Errorf("name a version, since git cannot: %w", err)
		}
	case 1:
		version = args[0]
	default:
		return "", errors.New("name one version, after any flags")
	}
	if !plainVersion.MatchString(version) {
		return "", fmt.Errorf("%q is not a version such as v1.0.0", version)
	}
	return version, nil
}

func release(version string, targets []string, out string) error {
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var checksums []byte
	for _, pair := range targets {
		system, processor, isPair := strings.Cut(pair, "/")
		if !isPair {
			return fmt.Errorf("%q is not a target such as linux/amd64", pair)
		}
		name, archive, err := target{system, processor}.archive(version)
		if err != nil {
			return fmt.Errorf("%s: %w", pair, err)
		}
		if err := write(out, name, archive); err != nil {
			return err
		}
		checksums = fmt.Appendf(checksums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return write(out, "SHA256SUMS", checksums)
}

func write(folder, name string, content []byte) error {
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, content, 0o666); err != nil {
		return err
	}
	_, err := fmt.Println(path)
	return err
}
