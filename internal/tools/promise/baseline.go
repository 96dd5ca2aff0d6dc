package promise

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	_ "embed"
	"fmt"
	"io"
	"strings"
)

// baselineCommit is the first release, which has no tag.
const baselineCommit = "96bd129"

// baseline is the output of "git archive 96bd129 api". It is kept here so that
// the check also holds in a shallow clone, and without git.
//
//go:embed baseline.tar.gz
var baseline []byte

// Baseline returns the promises that a snapshot, such as go.txt, had in the first release.
func Baseline(name string) (Set, error) {
	unpacked, err := gzip.NewReader(bytes.NewReader(baseline))
	if err != nil {
		return nil, err
	}
	archive := tar.NewReader(unpacked)
	if first, err := archive.Next(); err != nil || !strings.HasPrefix(first.PAXRecords["comment"], baselineCommit) {
		return nil, fmt.Errorf("the baseline is not an archive of commit %s", baselineCommit)
	}
	for {
		entry, err := archive.Next()
		if err != nil {
			return nil, fmt.Errorf("the baseline lacks api/%s: %w", name, err)
		}
		if entry.Name == "api/"+name {
			text, err := io.ReadAll(archive)
			return Parse(string(text)), err
		}
	}
}
