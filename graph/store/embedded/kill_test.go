package embedded

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// writerFolder makes the test binary a process that writes until it is killed.
const writerFolder = "RECIPEFLOW_TEST_WRITER_FOLDER"

// writeForEver puts recipes under rising ids, replaces one each time, and prints each id that is safe.
func writeForEver(t *testing.T, dir string) {
	s, err := open(dir, kinds.Builtin(), toWrite, smallSegments)
	must(t, err)
	source := sample.New(uint64(os.Getpid()))
	for i := 0; ; i++ {
		id := strconv.Itoa(os.Getpid()) + "/" + strconv.Itoa(i)
		must(t, s.Put(t.Context(), []*graph.Recipe{source.Recipe(id, 30), source.Recipe("replaced", 30)}))
		_, err := fmt.Println(id)
		must(t, err)
	}
}

func TestAKilledWriterLosesNothingThatItAcknowledged(t *testing.T) {
	if dir := os.Getenv(writerFolder); dir != "" {
		writeForEver(t, dir)
	}
	dir, source := t.TempDir(), sample.New(6)
	var acknowledged []string
	for range 5 {
		writer := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		writer.Env = append(os.Environ(), writerFolder+"="+dir)
		out, err := writer.StdoutPipe()
		must(t, errors.Join(err, writer.Start()))
		for lines, n := bufio.NewScanner(out), 0; lines.Scan(); n++ {
			if acknowledged = append(acknowledged, lines.Text()); n == 12 {
				time.Sleep(time.Duration(source.IntN(10_000)) * time.Microsecond)
				must(t, writer.Process.Kill())
			}
		}
		if writer.Wait() == nil {
			t.Fatal("the writer ended by itself")
		}
		s, err := open(dir, kinds.Builtin(), toWrite, smallSegments)
		must(t, err)
		recipes, err := s.Get(t.Context(), acknowledged)
		must(t, errors.Join(err, s.Check(t.Context()), s.Close()))
		for i, r := range recipes {
			if r == nil {
				t.Fatalf("%s is lost", acknowledged[i])
			}
		}
	}
}
