package relay

import (
	"crypto/tls"
	"errors"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

func noteFor(listener net.Listener) *note {
	return &note{Holder: server, Protocol: protocol(), Port: listener.Addr().(*net.TCPAddr).Port, Key: newCredential()}
}

func TestOnlyTheOwnerCanReadTheNoteAndItGoesWithItsHolder(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, noteName)
	must(t, os.WriteFile(path, []byte("left by a crash"), 0o666))
	holder := open(t, optionsOf(t, dir, server))
	info, err := os.Stat(path)
	if must(t, err); info.Mode().Perm() != 0o600 && runtime.GOOS != "windows" {
		t.Errorf("the note's mode is %v", info.Mode())
	}
	must(t, holder.Close())
	if _, err := os.Stat(path); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("the note is left: %v", err)
	}
}

func TestTheNoteInACopyOfTheFolderIsVoid(t *testing.T) {
	dir, backup := t.TempDir(), t.TempDir()
	open(t, optionsOf(t, dir, server))
	must(t, os.CopyFS(backup, os.DirFS(dir)))
	if isGuest(open(t, optionsOf(t, backup, importer))) {
		t.Error("an import into the copy goes to the original")
	}
}

func TestAnotherProgramOnThePortGetsNothing(t *testing.T) {
	other := httptest.NewUnstartedServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { t.Errorf("it got %v", r.URL) }))
	other.EnableHTTP2, other.Config.ErrorLog = true, log.New(io.Discard, "", 0)
	other.StartTLS()
	defer other.Close()
	_, err := dial(t.Context(), noteFor(other.Listener), kinds.Builtin())
	fails(t, err, "another key")
}

func TestACallerWithoutTheKeyGetsNothing(t *testing.T) {
	dir := t.TempDir()
	open(t, optionsOf(t, dir, server))
	wrongKey, err := newCredential().tlsConfig()
	must(t, err)
	wrongKey.VerifyConnection = nil
	for _, config := range []*tls.Config{wrongKey, {InsecureSkipVerify: true}} {
		client := http.Client{Transport: &http.Transport{TLSClientConfig: config}}
		if response, err := client.Get("https://127.0.0.1:" + strconv.Itoa(readNote(dir).Port)); err == nil {
			response.Body.Close()
			t.Errorf("it got %s", response.Status)
		}
	}
}

func TestASilentHolderIsGivenUp(t *testing.T) {
	defer func(usual time.Duration) { silence = usual }(silence)
	silence = 50 * time.Millisecond
	mute, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	defer mute.Close()
	_, err = dial(t.Context(), noteFor(mute), kinds.Builtin())
	fails(t, err, "does not answer")
}

func TestAHolderOfAnotherProtocolIsNamed(t *testing.T) {
	dir := t.TempDir()
	later := note{Holder: Holder{Command: "serve", Server: true, Version: "v9.0.0"}, Protocol: "9"}
	withdraw, err := later.post(dir)
	must(t, err)
	defer withdraw()
	_, err = Open(t.Context(), optionsOf(t, dir, reader))
	fails(t, err, "v9.0.0")
}

func TestAWaitForTheStoreEnds(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	file, err := embedded.Open(dir, kinds.Builtin())
	must(t, err)
	defer file.Close()
	if _, err := Open(t.Context(), optionsOf(t, dir, reader)); !errors.Is(err, embedded.ErrLocked) {
		t.Errorf("got %v", err)
	}
}

func TestAServerNamesTheCommandInItsWay(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	open(t, optionsOf(t, dir, importer))
	_, err := Open(t.Context(), optionsOf(t, dir, server))
	fails(t, err, "recipeflow import (process "+strconv.Itoa(os.Getpid()))
}
