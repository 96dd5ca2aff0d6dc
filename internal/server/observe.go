package server

import (
	"cmp"
	"log/slog"
	"net/http"
	"strconv"
	"strings"
	"time"
)

// observe counts and logs each request. It logs no query, header or body, for they may hold secrets.
func observe(next http.Handler, metrics *metrics, log *slog.Logger) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		metrics.inFlight.Inc()
		defer metrics.inFlight.Dec()
		start, recorder := time.Now(), &statusRecorder{w, http.StatusOK}
		next.ServeHTTP(recorder, r)
		took, route := time.Since(start), routeOf(r)
		metrics.requests.WithLabelValues(route, strconv.Itoa(recorder.status)).Inc()
		metrics.requestSeconds.WithLabelValues(route).Observe(took.Seconds())

		level := slog.LevelInfo
		if route != "/graphql" && recorder.status < http.StatusBadRequest {
			level = slog.LevelDebug // probes and scrapes come every few seconds
		}
		log.Log(r.Context(), level, "request",
			"method", r.Method, "route", route, "status", recorder.status,
			"seconds", took.Round(time.Microsecond).Seconds(), "client", r.RemoteAddr)
	})
}

// routeOf returns the path of the pattern that a served request matched.
func routeOf(r *http.Request) string {
	return cmp.Or(strings.TrimSuffix(strings.TrimPrefix(r.Pattern, "GET "), "{$}"), "other")
}

type statusRecorder struct {
	http.ResponseWriter
	status int
}

func (s *statusRecorder) WriteHeader(status int) {
	s.status = status
	s.ResponseWriter.WriteHeader(status)
}

// Unwrap lets [http.ResponseController] reach the connection.
func (s *statusRecorder) Unwrap() http.ResponseWriter { return s.ResponseWriter }
