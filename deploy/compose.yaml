# Untested: this file has never been run. See docs/neo4j.md.
name: recipeflow

services:
  neo4j:
    image: neo4j:5.26-community
    environment:
      NEO4J_AUTH: neo4j/${RECIPEFLOW_NEO4J_PASSWORD:?choose a password of at least 8 characters}
      NEO4J_dbms_usage__report_enabled: "false"
    ports:
      - 127.0.0.1:7474:7474
      - 127.0.0.1:7687:7687
    volumes:
      - neo4j:/data
    healthcheck:
      test: [CMD, wget, --quiet, --spider, "http://localhost:7474"]
      interval: 5s
      retries: 60
    restart: unless-stopped

  recipeflow:
    build: ..
    environment:
      RECIPEFLOW_STORE: bolt://neo4j:7687
      RECIPEFLOW_NEO4J_USER: neo4j
      RECIPEFLOW_NEO4J_PASSWORD: ${RECIPEFLOW_NEO4J_PASSWORD}
      RECIPEFLOW_TOKEN: ${RECIPEFLOW_TOKEN:?choose a token for mutations}
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      neo4j:
        condition: service_healthy
    restart: unless-stopped

  # These two start only with --profile dashboards. See docs/dashboards.md.
  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [dashboards]
    volumes:
      - ./prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - prometheus:/prometheus
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.1.0
    profiles: [dashboards]
    environment:
      GF_PLUGINS_PREINSTALL_SYNC: yesoreyeram-infinity-datasource
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    depends_on: [recipeflow, prometheus]
    restart: unless-stopped

volumes:
  neo4j:
  prometheus:
  grafana:
