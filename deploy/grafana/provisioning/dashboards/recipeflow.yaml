apiVersion: 1

providers:
  - name: recipeflow
    folder: recipeflow
    type: file
    options:
      path: /etc/grafana/dashboards
