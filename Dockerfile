# Untested: this file has never been built. See docs/neo4j.md.
FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN CGO_ENABLED=0 go build -trimpath -o /out/recipeflow ./cmd/recipeflow && mkdir /out/data

FROM scratch
# The certificates are for neo4j+s:// addresses.
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /out/recipeflow /recipeflow
COPY --from=build --chown=65532:65532 /out/data /data
COPY --from=build --chown=65532:65532 /out/data /tmp
USER 65532:65532
ENV RECIPEFLOW_STORE=/data RECIPEFLOW_LISTEN=0.0.0.0:8080
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["/recipeflow"]
CMD ["serve"]
