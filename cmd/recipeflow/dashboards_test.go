package main

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// dashboard has the parts of Grafana's model that say what is asked and read.
type dashboard struct {
	Templating struct {
		List []struct{ Name, Query string }
	}
	Panels []struct {
		Title, Type string
		Options     struct{ XField string }
		Targets     []panelQuery
	}
}

type panelQuery struct {
	Datasource         struct{ Type, UID string }
	Expr, LegendFormat string // for Prometheus; the rest is for Infinity
	URL, Format        string
	Request            struct {
		Query     string `json:"body_graphql_query"`
		Variables string `json:"body_graphql_variables"`
	} `json:"url_options"`
	Root    string `json:"root_selector"`
	Columns []struct{ Selector, Text, Type string }
}

func (u user) deployed(path string) string {
	text, err := os.ReadFile("../../deploy/" + path)
	u.must(err)
	return string(text)
}

// dashboard also checks that the data source of each query is provisioned.
func (u user) dashboard(name string) (d dashboard) {
	u.must(json.Unmarshal([]byte(u.deployed("grafana/dashboards/"+name+".json")), &d))
	sources := u.deployed("grafana/provisioning/datasources/recipeflow.yaml")
	if len(d.Panels) == 0 {
		u.Fatalf("%s has no panel", name)
	}
	for _, panel := range d.Panels {
		if len(panel.Targets) == 0 {
			u.Errorf("%s asks nothing", panel.Title)
		}
		for _, q := range panel.Targets {
			if !strings.Contains(sources, fmt.Sprintf("uid: %s\n    type: %s\n", q.Datasource.UID, q.Datasource.Type)) {
				u.Errorf("%s needs the data source %v", panel.Title, q.Datasource)
			}
		}
	}
	return d
}

var grafanaVariable = regexp.MustCompile(`\$(\w+)|\$\{(\w+):doublequote\}`)

// interpolate does as Grafana does, which takes GraphQL's variables for its own if they have the same name.
func interpolate(text string, values map[string]string) string {
	return grafanaVariable.ReplaceAllStringFunc(text, func(use string) string {
		names := grafanaVariable.FindStringSubmatch(use)
		if value, known := values[names[1]]; known {
			return value
		}
		if value, known := values[names[2]]; known {
			return `"` + strings.ReplaceAll(value, `"`, `\"`) + `"`
		}
		return use
	})
}

func selected(value any, path string) any {
	for key := range strings.SplitSeq(path, ".") {
		object, _ := value.(map[string]any)
		value = object[key]
	}
	return value
}

// columns replays a query as Infinity does, and returns the values under each heading.
func (s *service) columns(q panelQuery, values map[string]string) map[string][]any {
	var variables, answer map[string]any
	s.must(json.Unmarshal([]byte(interpolate(q.Request.Variables, values)), &variables))
	s.must(json.Unmarshal(s.ask(interpolate(q.Request.Query, values), variables), &answer))
	rows, isList := selected(answer, q.Root).([]any)
	if !isList {
		rows = []any{selected(answer, q.Root)}
	}
	if answer["errors"] != nil || len(rows) == 0 || s.base()+q.URL != s.url {
		s.Fatalf("%s at %s gives %v", q.Request.Query, q.URL, answer)
	}
	columns := map[string][]any{}
	for _, row := range rows {
		for _, column := range q.Columns {
			value := selected(row, column.Selector)
			if fmt.Sprintf("%T", value) != map[string]string{"string": "string", "number": "float64"}[column.Type] {
				s.Fatalf("%s: %+v is %v", q.Request.Query, column, value)
			}
			columns[column.Text] = append(columns[column.Text], value)
		}
	}
	return columns
}

func TestTheCollectionDashboardGetsTheFieldsThatItsPanelsRead(t *testing.T) {
	u := newUser(t)
	demo, collection, values := u.serve("--demo"), u.dashboard("collection"), map[string]string{}
	for _, variable := range collection.Templating.List {
		values[variable.Name] = variable.Query
	}
	for _, search := range []string{values["search"], `things "chopped"`} {
		values["search"] = search
		for _, panel := range collection.Panels {
			tables := map[string]map[string][]any{}
			for _, q := range panel.Targets {
				tables[q.Format] = demo.columns(q, values)
			}
			if field := panel.Options.XField; field != "" && tables["table"][field] == nil {
				t.Errorf("%s has no column %s", panel.Title, field)
			}
			if panel.Type != "nodeGraph" {
				continue
			}
			nodes, edges := tables["node-graph-nodes"]["id"], tables["node-graph-edges"]
			ends := slices.Concat(edges["source"], edges["target"])
			if len(ends) == 0 || len(ends) != 2*len(edges["id"]) || slices.ContainsFunc(ends, func(end any) bool { return !slices.Contains(nodes, end) }) {
				t.Errorf("%s: the edges %v do not join the nodes %v", panel.Title, edges, nodes)
			}
		}
	}
}
