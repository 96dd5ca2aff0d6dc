apiVersion: 1

datasources:
  - name: recipeflow GraphQL
    uid: recipeflow-graphql
    type: yesoreyeram-infinity-datasource
    access: proxy
    url: http://recipeflow:8080
    jsonData:
      allowedHosts: ["http://recipeflow:8080"]
      timeoutInSeconds: 60

  - name: recipeflow Prometheus
    uid: recipeflow-prometheus
    type: prometheus
    access: proxy
    url: http://prometheus:9090
    jsonData:
      timeInterval: 15s
