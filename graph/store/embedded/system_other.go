//go:build !unix

package embedded

import "io/fs"

// keepOwner has nothing to do where a file takes its rights from its folder.
func keepOwner(string, fs.FileInfo) error { return nil }

// alone needs no lock, since Windows replaces no file that another process has open.
func alone(_ string, work func() error) error { return work() }
