# Run `go generate ./resolvers` after changing the schema or the models.
schema:
  - schema/*.graphql

exec:
  package: generated
  filename: resolvers/internal/generated/generated.go
  worker_limit: 2 # goroutines for each list, in place of one for each element

# There is no resolver or model section: both are written, not generated.
autobind:
  - github.com/recipeflow/recipeflow/resolvers/internal/model

omit_complexity: true # the server works out cost from the @cost directives
omit_root_models: true
omit_slice_element_pointers: true
skip_mod_tidy: true
skip_validation: true

directives:
  cost:
    skip_runtime: true

models:
  ID:
    model: github.com/99designs/gqlgen/graphql.ID
  JSON:
    model: github.com/99designs/gqlgen/graphql.Any
  Range:
    model: github.com/recipeflow/recipeflow/graph.Range
  Amount:
    model: github.com/recipeflow/recipeflow/graph.Amount
  Span:
    model: github.com/recipeflow/recipeflow/graph.Span
  SpanInput:
    model: github.com/recipeflow/recipeflow/graph.Span
  Mark:
    model: github.com/recipeflow/recipeflow/graph.Mark
  MarkInput:
    model: github.com/recipeflow/recipeflow/graph.Mark
  RecipePart:
    model: github.com/recipeflow/recipeflow/graph.Part
  Modality:
    model: github.com/recipeflow/recipeflow/graph.Modality
  ConceptType:
    model: github.com/recipeflow/recipeflow/graph.ConceptType
  KindType:
    model: github.com/recipeflow/recipeflow/resolvers/internal/model.KindType
  TimeUnit:
    model: github.com/recipeflow/recipeflow/resolvers/internal/model.TimeUnit
  TemperatureUnit:
    model: github.com/recipeflow/recipeflow/resolvers/internal/model.TemperatureUnit
  Aspect:
    model: github.com/recipeflow/recipeflow/resolvers/internal/model.Aspect
  ActionGrouping:
    model: github.com/recipeflow/recipeflow/resolvers/internal/model.ActionGrouping
  Reason:
    model: github.com/recipeflow/recipeflow/graph/similar.Reason
  Trait:
    model: github.com/recipeflow/recipeflow/graph/similar.Trait
  ArcLabel:
    model: github.com/recipeflow/recipeflow/graph.ArcLabel
  Reach:
    model: github.com/recipeflow/recipeflow/graph/pattern.Reach
  LinkPattern:
    model: github.com/recipeflow/recipeflow/graph/pattern.Link
  RecipeFilter:
    model: github.com/recipeflow/recipeflow/graph/store.Filter
  Analysis:
    model: github.com/recipeflow/recipeflow/internal/collection.Analysis
  Count:
    model: github.com/recipeflow/recipeflow/internal/collection.Count
  BindingCount:
    model: github.com/recipeflow/recipeflow/internal/collection.BindingCount
  TransitionGraph:
    model: github.com/recipeflow/recipeflow/internal/collection.TransitionGraph
  TransitionNode:
    model: github.com/recipeflow/recipeflow/internal/collection.TransitionNode
  TransitionEdge:
    model: github.com/recipeflow/recipeflow/internal/collection.TransitionEdge
  Spread:
    model: github.com/recipeflow/recipeflow/internal/collection.Spread
  Bin:
    model: github.com/recipeflow/recipeflow/internal/collection.Bin
  Kind:
    model: github.com/recipeflow/recipeflow/internal/collection.Kind
  Pattern:
    model: github.com/recipeflow/recipeflow/internal/collection.Pattern
  NodePattern:
    model: github.com/recipeflow/recipeflow/internal/collection.NodePattern
  DurationBounds:
    model: github.com/recipeflow/recipeflow/internal/collection.DurationBounds
  TemperatureBounds:
    model: github.com/recipeflow/recipeflow/internal/collection.TemperatureBounds
  Duration:
    model: github.com/recipeflow/recipeflow/internal/collection.Duration
  Temperature:
    model: github.com/recipeflow/recipeflow/internal/collection.Temperature
  PageInfo:
    model: github.com/recipeflow/recipeflow/internal/collection.PageInfo
  Interpretation:
    model: github.com/recipeflow/recipeflow/internal/collection.Interpretation
  SearchPart:
    model: github.com/recipeflow/recipeflow/internal/collection.Part
  Respelling:
    model: github.com/recipeflow/recipeflow/internal/collection.Respelling
  Omission:
    model: github.com/recipeflow/recipeflow/internal/collection.Omission
  Offer:
    model: github.com/recipeflow/recipeflow/internal/collection.Offer
  Advice:
    model: github.com/recipeflow/recipeflow/internal/collection.Advice
  Blame:
    model: github.com/recipeflow/recipeflow/internal/collection.Blame
  Highlight:
    model: github.com/recipeflow/recipeflow/internal/collection.Highlight
  SearchPartKind:
    model: github.com/recipeflow/recipeflow/graph/search.Kind
  RecipeField:
    model: github.com/recipeflow/recipeflow/graph/search.Field
  Cypher:
    model: github.com/recipeflow/recipeflow/internal/collection.Cypher
  DecodedFile:
    model: github.com/recipeflow/recipeflow/internal/collection.Decoded
  RecipeChanges:
    model: github.com/recipeflow/recipeflow/internal/collection.Changes
