package pipeline_test

import (
	"strings"
	"testing"
)

// Each technique is found where it is only described, and not in the recipe that most looks like it.
func TestTechniquesNeedNotBeNamed(t *testing.T) {
	for _, c := range []struct{ search, list, described, other string }{
		{"things deep fried", "4 fish fillets | oil",
			"Heat the oil in a deep-fryer to 180 C. Fry the fish until golden.", "Heat 2 tablespoons oil in a skillet. Fry the fish until golden."},
		{"vegetables stir fried", "2 cups broccoli | 1 tbsp oil",
			"Heat the oil in a wok. Add the broccoli and cook for 3 minutes.", "Heat the oil in a saucepan. Add the broccoli and cook for 3 minutes."},
		{"beef seared", "1 lb beef | 1 tbsp oil",
			"Heat the oil in a pot and brown the beef on all sides.", "Heat the oil in a pot, add the beef and cook gently, stirring."},
		{"meat braised", "2 lamb shanks | 1 tbsp oil | 2 cups wine",
			"Brown the lamb in the oil. Add the wine, cover and bake for 2 hours.", "Brown the lamb in the oil. Bake for 2 hours. Serve with the wine."},
		{"onions caramelized", "3 onions, sliced | 2 tbsp butter",
			"Melt the butter in a skillet. Add the onions and cook until golden brown, about 35 minutes.",
			"Melt the butter in a skillet. Add the onions and cook until golden brown, about 5 minutes."},
		{"things deglazed with wine", "2 steaks | 1 cup wine",
			"Fry the steaks in a skillet. Add the wine and scrape up the browned bits.", "Fry the steaks in a skillet. Add the wine and serve."},
		{"beans blanched", "1 lb green beans",
			"Boil the beans for 2 minutes. Drain and rinse under cold water.", "Boil the beans for 12 minutes. Drain and serve."},
		{"wine reduced", "2 cups wine | 1 shallot",
			"Simmer the wine and shallot until reduced by half.", "Bring the wine and shallot to a boil. Reduce the heat and simmer for a minute."},
		{"wine reduced", "2 cups wine | 1 shallot",
			"Bring the wine and shallot to a boil and reduce by half over high heat.", "Bring the wine and shallot to a boil, then reduce to low."},
		{"vegetables roasted", "4 carrots, chopped | 2 tbsp olive oil",
			"Toss the carrots with the oil. Bake at 220 C for 30 minutes.", "Toss the carrots with the oil. Cover with foil. Bake at 220 C for 30 minutes."},
		{"nuts toasted", "1 cup pecans | 1 cup flour | 2 eggs",
			"Bake the pecans for 8 minutes. Mix with the flour and eggs.", "Mix the pecans with the flour and eggs. Bake for 8 minutes."},
		{"egg whites whipped", "3 egg whites", "Beat the egg whites until stiff peaks form.", "Beat the egg whites briefly with a fork."},
		{"butter and sugar creamed", "1 cup butter | 1 cup sugar",
			"Beat the butter and sugar until fluffy.", "Melt the butter. Beat the butter and sugar until fluffy."},
		{"nuts chopped", "1 cup walnuts", "Pulse the walnuts in a food processor until finely chopped.", "Pulse the walnuts in a food processor until smooth."},
		{"chicken breaded", "2 chicken breasts | 1 cup breadcrumbs",
			"Roll the chicken in the breadcrumbs and fry.", "Fry the chicken and serve with the breadcrumbs."},
		{"dough risen", "1 lb bread dough", "Let the dough stand until doubled.", "Let the dough stand for 5 minutes."},
	} {
		list, searches := strings.Split(c.list, " | "), []string{c.search}
		searchCase{Name: c.described, Ingredients: list, Steps: []string{c.described}, Finds: searches}.check(t, t.Errorf)
		searchCase{Name: c.other, Ingredients: list, Steps: []string{c.other}, Misses: searches}.check(t, t.Errorf)
	}
}
