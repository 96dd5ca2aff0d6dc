//go:build integration

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
)

// prometheus starts one with the deployed settings, but scraping this server and often. It returns its address.
func (s *service) prometheus() string {
	const deployedTarget = "recipeflow:8080"
	settings := s.deployed("prometheus.yml")
	if !strings.Contains(settings, deployedTarget) {
		s.Fatalf("prometheus.yml does not scrape %s", deployedTarget)
	}
	settings = strings.NewReplacer(deployedTarget, strings.TrimPrefix(s.base(), "http://"), "15s", "1s").Replace(settings)
	s.must(os.WriteFile(filepath.Join(s.home, "prometheus.yml"), []byte(settings), 0o600))
	free, err := net.Listen("tcp", "127.0.0.1:0")
	s.must(err)
	s.must(free.Close())
	cmd := exec.CommandContext(s.Context(), cmp.Or(os.Getenv("RECIPEFLOW_TEST_PROMETHEUS"), "prometheus"),
		"--config.file=prometheus.yml", "--storage.tsdb.path=data", "--log.level=warn", "--web.listen-address="+free.Addr().String())
	cmd.Dir, cmd.Stderr = s.home, s.Output()
	s.must(cmd.Start())
	s.Cleanup(func() { _ = cmd.Wait() })
	return "http://" + free.Addr().String()
}

var legendLabel = regexp.MustCompile(`\{\{(\w+)\}\}`)

// plot says why a query gives its panel nothing to draw, if it does not.
func plot(prometheus string, q panelQuery) error {
	response, err := http.PostForm(prometheus+"/api/v1/query", url.Values{"query": {strings.ReplaceAll(q.Expr, "$__rate_interval", "1m")}})
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var answer struct {
		Error string
		Data  struct {
			Result []struct {
				Metric map[string]string
				Value  [2]any
			}
		}
	}
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
		return err
	}
	if len(answer.Data.Result) == 0 {
		return fmt.Errorf("no series %s", answer.Error)
	}
	for _, series := range answer.Data.Result {
		if series.Value[1] == "NaN" {
			return fmt.Errorf("%v is not a number", series.Metric)
		}
		for _, label := range legendLabel.FindAllStringSubmatch(q.LegendFormat, -1) {
			if series.Metric[label[1]] == "" {
				return fmt.Errorf("%v has no label %s", series.Metric, label[1])
			}
		}
	}
	return nil
}

func TestTheServiceDashboardGetsNumbersFromPrometheus(t *testing.T) {
	server := newUser(t).serve("--log-level=warn")
	prometheus, deadline := server.prometheus(), time.Now().Add(2*time.Minute)
	for _, panel := range server.dashboard("service").Panels {
		for _, q := range panel.Targets {
			// A rate needs two scrapes with requests between them.
			for err := plot(prometheus, q); err != nil; err = plot(prometheus, q) {
				if time.Now().After(deadline) {
					t.Fatalf("%s: %s: %v", panel.Title, q.Expr, err)
				}
				server.ask(`{ search(query: "things xyzzied") { totalCount } }`, nil)
				time.Sleep(200 * time.Millisecond)
			}
		}
	}
}
