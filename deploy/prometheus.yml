global:
  scrape_interval: 15s

scrape_configs:
  - job_name: recipeflow
    static_configs:
      - targets: ["recipeflow:8080"]
