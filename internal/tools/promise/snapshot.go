package promise

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const heading = "# What outside programs may rely on. scripts/snapshot.sh adds lines; taking one out is a breaking change.\n"

// Check returns the promises that a snapshot lacks, and an error if one that it has is broken. It also
// holds to a baseline and to the file as the last release had it, so that editing a snapshot cannot hide a break.
func Check(file string, baseline, now Set) (unrecorded []string, err error) {
	text, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return compare(file, baseline, Parse(string(text)), now)
}

// Record brings a snapshot up to date, or begins it. It writes nothing if a promise is broken.
func Record(file string, baseline, now Set) (added []string, err error) {
	if added, err = Check(file, baseline, now); errors.Is(err, fs.ErrNotExist) {
		return Rewrite(file, baseline, now)
	}
	if err != nil || len(added) == 0 {
		return nil, err
	}
	return added, write(file, now)
}

// Rewrite makes a snapshot anew, which takes back what no release has promised. It writes nothing if a released promise is broken.
func Rewrite(file string, baseline, now Set) (added []string, err error) {
	if _, err := compare(file, baseline, Set{}, now); err != nil {
		return nil, err
	}
	text, _ := os.ReadFile(file) // without it, all is new
	_, added = Changes(Parse(string(text)), now)
	return added, write(file, now)
}

func write(file string, set Set) error {
	return os.WriteFile(file, []byte(heading+set.String()), 0o666)
}

func compare(file string, baseline, recorded, now Set) ([]string, error) {
	breaks, additions := Changes(recorded, now)
	sinceRelease, _ := Changes(released(file), now)
	sinceBaseline, _ := Changes(baseline, now)
	if breaks = slices.Compact(slices.Sorted(slices.Values(slices.Concat(breaks, sinceRelease, sinceBaseline)))); len(breaks) > 0 {
		return nil, fmt.Errorf("this breaks what %s promises:\n\t%s", filepath.Base(file), strings.Join(breaks, "\n\t"))
	}
	return additions, nil
}

// released returns the snapshot at the last tag of a version, or nothing without such a tag or without git.
func released(file string) Set {
	git := func(args ...string) string {
		output, _ := exec.Command("git", append([]string{"-C", filepath.Dir(file)}, args...)...).Output()
		return strings.TrimSpace(string(output))
	}
	tag := git("describe", "--tags", "--abbrev=0", "--match", "v[0-9]*")
	if tag == "" {
		return nil
	}
	return Parse(git("show", tag+":./"+filepath.Base(file)))
}
