// The parts of the GraphQL schema that the explorer asks for.

type Child = Node | string | number | false | null | undefined | Child[];
type Params = Record<string, string | string[] | null | undefined>;
type KindType = "FOOD" | "TOOL" | "ACTION";

interface Span {
  part: "INGREDIENT" | "STEP";
  index: number;
  start: number;
  end: number;
}

interface Concept {
  id: string;
  type: string;
  text: string;
  span: Span;
  reading?: { text: string; arguments: { role: string; text: string }[] } | null;
}

interface ReadConcept extends Concept {
  term: string;
  sense: string | null;
  kinds: string[];
}

interface Named {
  id: string;
  name: string;
}

interface Recipe extends Named {
  url: string | null;
  tags: string[];
  language: string;
  ingredients: { text: string; heading: boolean }[];
  steps: string[];
  corrected?: boolean;
}

interface DrawnRecipe extends Recipe {
  graph: { concepts: ReadConcept[]; svg: string };
}

interface RecipeText {
  id: string | null;
  name: string;
  ingredients: string[];
  steps: string[];
  url: string | null;
  tags: string[];
  language: string | null;
  marks: { type: string; span: Span }[];
}

interface Hit {
  recipe: Recipe;
  bindings: { concept: Concept; amounts?: string | null }[];
  highlights: { field: string; index: number; start: number; end: number }[];
  path: { source: Concept; target: Concept }[];
}

interface Page<Item> {
  totalCount: number;
  nodes: Item[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

interface NodePattern {
  name: string;
  type?: string;
  is?: string[];
  exactly?: string[];
  entry?: boolean;
  duration?: object;
  temperature?: object;
}

interface Pattern {
  nodes: NodePattern[];
  links?: { from: string; to: string }[];
  without?: Pattern[];
}

interface Marked {
  type: string;
  span: Omit<Span, "part"> & { part: string };
}

interface Offer {
  text: string;
  recipeCount: number;
}

interface Interpretation {
  parts: { kind: string; label: string; where: string | null; remainder: string }[];
  corrections: { text: string; readAs: string }[];
  leftOut: { text: string; reason: string }[];
  alternatives: Offer[];
  advice: { blame: { reason: string }[]; offers: Offer[] } | null;
}

interface SearchResult extends Page<Hit> {
  pattern: Pattern;
  cypher: { text: string; parameters: Record<string, unknown> };
}

interface Neighbor {
  recipe: Named;
  similarity: number;
  reasons: { text: string }[];
}

interface Count {
  name: string;
  recipeCount: number;
  share: number;
}

interface Transitions {
  nodes: { id: string; recipeCount: number }[];
  edges: { source: string; target: string; recipeCount: number }[];
}

interface Spread {
  count: number;
  median: number | null;
  bins: { label: string; from: number; to: number | null; count: number }[];
}

interface ActionPair {
  a: ReadConcept;
  b: ReadConcept | null;
}

interface Comparison {
  process: number;
  ingredients: number;
  reasons: { text: string }[];
  actions: ActionPair[];
  onlyInB: ReadConcept[];
  foodsOnlyInA: string[];
  foodsOnlyInB: string[];
  reorderings: { first: { a: { id: string } }; second: { a: { id: string } } }[];
  durationDifferences: { a: { id: string } }[];
  temperatureDifferences: { a: { id: string } }[];
}

interface Process {
  label: string;
  recipeCount: number;
  share: number;
  recipes: Named[];
  typical: Named;
  traits: { text: string; share: number; shareElsewhere: number }[];
  consensus: { svg: string; steps: { id: string }[] };
}

interface ErrorDetails {
  code?: string;
  id?: string;
  start?: number;
  end?: number;
  reason?: string;
  suggestions?: string[];
  limit?: string;
  max?: number;
}

interface Window {
  trustedTypes?: { createPolicy<Rules>(name: string, rules: Rules): Rules };
}

interface Arc {
  source: { id: string };
  target: { id: string };
  label: string;
  incidental: boolean;
  corrected: boolean;
}

interface Enum {
  enumValues: { name: string; description: string }[];
}

interface Amount {
  min: number;
  max: number;
}

interface StateConcept extends Concept {
  term: string;
  sense: string | null;
  modality: string;
  corrected: boolean;
  duration: Amount | null;
  temperature: Amount | null;
}

interface RecipeState extends Recipe {
  version: string;
  parsedBy: string;
  graph: { concepts: StateConcept[]; arcs: Arc[] };
}

interface EditedRecipe extends RecipeState {
  snapshot: string;
  graph: { concepts: (StateConcept & ReadConcept)[]; arcs: Arc[]; svg: string; everything: string };
}

/** The arguments of a mutation, each with its GraphQL type. */
type Arguments = Record<string, [type: string, value: unknown]>;

interface Editing {
  recipe: EditedRecipe;
  enums: { types: Enum; modalities: Enum; labels: Enum };
  /** Runs a mutation, and then picks the concept at the span. */
  correct(mutation: string, given: Arguments, span?: Span, saved?: () => void): void;
}
