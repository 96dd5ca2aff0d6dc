package server

import (
	"context"
	"net/http"

	"github.com/99designs/gqlgen/graphql"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/recipeflow/recipeflow/graph/store"
)

// metrics takes no label from a client's text, so the number of series is bounded.
type metrics struct {
	registry       *prometheus.Registry
	requests       *prometheus.CounterVec
	requestSeconds *prometheus.HistogramVec
	inFlight       prometheus.Gauge
	fieldSeconds   *prometheus.HistogramVec
	errors         *prometheus.CounterVec
}

func newMetrics(recipes store.Store, capacity *capacity, version string) *metrics {
	registry := prometheus.NewRegistry()
	prefixed := prometheus.WrapRegistererWithPrefix("recipeflow_", registry)
	prefixed.MustRegister(
		storeCollector{recipes},
		collectors.NewGoCollector(),
		collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}),
	)
	create, buckets := promauto.With(prefixed), prometheus.ExponentialBuckets(0.001, 2, 16)
	create.NewGauge(prometheus.GaugeOpts{
		Name: "build_info", Help: "Always 1, with the version as a label.", ConstLabels: prometheus.Labels{"version": version},
	}).Set(1)
	for name, lane := range map[string]*lane{"light": capacity.light, "heavy": capacity.heavy} {
		create.NewGaugeFunc(prometheus.GaugeOpts{
			Name: "operations", Help: "Operations that run or wait for their turn.", ConstLabels: prometheus.Labels{"lane": name},
		}, func() float64 { return float64(lane.present.Load()) })
	}
	return &metrics{
		registry: registry,
		requests: create.NewCounterVec(prometheus.CounterOpts{
			Name: "http_requests_total", Help: "HTTP requests answered.",
		}, []string{"route", "status"}),
		requestSeconds: create.NewHistogramVec(prometheus.HistogramOpts{
			Name: "http_request_duration_seconds", Help: "Time to answer an HTTP request.", Buckets: buckets,
		}, []string{"route"}),
		inFlight: create.NewGauge(prometheus.GaugeOpts{
			Name: "http_requests_in_flight", Help: "HTTP requests under way.",
		}),
		fieldSeconds: create.NewHistogramVec(prometheus.HistogramOpts{
			Name: "graphql_field_duration_seconds", Help: "Time to answer a field of Query or Mutation.", Buckets: buckets,
		}, []string{"field"}),
		errors: create.NewCounterVec(prometheus.CounterOpts{
			Name: "graphql_errors_total", Help: "Errors in the answers of /graphql.",
		}, []string{"code"}),
	}
}

func (m *metrics) handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{})
}

func (m *metrics) timeField(ctx context.Context, resolve graphql.RootResolver) graphql.Marshaler {
	field := graphql.GetRootFieldContext(ctx).Field.Name
	defer prometheus.NewTimer(m.fieldSeconds.WithLabelValues(field)).ObserveDuration()
	return resolve(ctx)
}

var (
	storeUp       = prometheus.NewDesc("store_up", "1 if the store answered at this scrape, else 0.", nil, nil)
	storedRecipes = prometheus.NewDesc("store_recipes", "Recipes in the store.", nil, nil)
)

// storeCollector asks the store at each scrape, since others may write to it too.
type storeCollector struct{ recipes store.Store }

func (storeCollector) Describe(descriptions chan<- *prometheus.Desc) {
	descriptions <- storeUp
	descriptions <- storedRecipes
}

func (c storeCollector) Collect(samples chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), probeTimeout)
	defer cancel()
	up := 0.0
	if page, err := c.recipes.Search(ctx, store.Query{}); err == nil {
		up = 1
		samples <- prometheus.MustNewConstMetric(storedRecipes, prometheus.GaugeValue, float64(page.Total))
	}
	samples <- prometheus.MustNewConstMetric(storeUp, prometheus.GaugeValue, up)
}
