package pipeline_test

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/reading"
)

// Each of these shows one rule of the cook's reading, and must hold whole.
func TestCooksReading(t *testing.T) {
	for _, c := range []searchCase{
		{"a wider name", list("2 carrots, diced | 1 leek | 1 lemon"), list("Roast the vegetables. Squeeze the lemon over."),
			list("carrots diced then roasted | leeks roasted"), list("lemons roasted")},
		{"a counted group", list("1 cup milk | 2 eggs | 1 cup flour | 1 cup berries"), list("Whisk the first three ingredients in a bowl and bake. Top with the berries."),
			list("flour whisked then baked | milk baked"), list("berries baked")},
		{"the remaining ingredients", list("1 onion | 1 cup lentils | 4 cups stock | 2 tbsp parsley"),
			list("Fry the onion. Add the remaining ingredients except the parsley and simmer. Scatter with the parsley."),
			list("lentils simmered | parsley never heated"), list("lentils fried")},
		{"a heading", list("2 cod fillets | For the sauce: | 1 cup yogurt | 1 tbsp dill"), list("Grill the cod. | Whisk the sauce ingredients in a bowl and spoon over the fish."),
			list("dill whisked | yogurt never heated"), list("cod whisked")},
		{"a divided item", list("2 tbsp butter, divided | 1 onion | 2 eggs"), list("Fry the onion in half the butter. | In another pan, scramble the eggs in the remaining butter. Serve with the onion."),
			list("butter fried | butter scrambled"), list("onions scrambled")},
		{"foods cut side by side", list("1 cucumber | 1 onion | 1 tbsp oil"), list("Peel and slice the cucumber and onion. Fry the onion in the oil. Serve with the cucumber."),
			list("cucumber never heated | cucumber peeled then sliced | onion sliced then fried"), list("cucumber fried")},
		{"an emptied pan", list("2 steaks | 200 g mushrooms | 1 cup wine"), list("Sear the steaks in a skillet and transfer to a plate. Add the mushrooms and wine to the skillet and simmer. Pour over the steaks."),
			list("mushrooms simmered in a skillet | steak seared and separately mushrooms simmered"), list("steak simmered")},
		{"a pot that stays full", list("1 chicken | 2 litres water | 2 carrots | 100 g noodles"), list("Simmer the chicken and carrots in the water. Remove the chicken. Add the noodles to the pot and boil for 5 minutes."),
			list("carrots simmered then boiled"), list("noodles simmered")},
		{"an arc that tells the time", list("1 cup rice | 2 trout"), list("Steam the rice. While it steams, fry the trout. Serve the fish with the rice."),
			list("rice steamed and separately fish fried"), list("rice fried")},
		{"the vessel of each action", list("1 onion | 4 eggs"), list("Fry the onion in a skillet. Transfer to a baking dish, add the eggs and bake."),
			list("things fried in a skillet | things baked in a baking dish"), list("things baked in a skillet")},
		{"a vague verb", list("1 onion | 1 tbsp oil | 200 g penne"), list("Heat the oil in a skillet, add the onion and cook until soft. | Bring a pot of water to a boil, add the penne and cook for 10 minutes. Drain and toss with the onion."),
			list("onions fried | pasta boiled for at least 10 minutes"), list(`onions boiled | things "fried"`)},
		{"a described item", list("1 tbsp butter | 1 cup rice | 2 cups water | 2 tbsp butter, melted | 1 cup breadcrumbs"),
			list("Simmer the rice, water and 1 tbsp butter. | Pour the melted butter over the breadcrumbs in a bowl and stir. Sprinkle over the rice."),
			list("butter melted then stirred"), list("rice stirred")},
		{"a pot that keeps its name", list("1 chuck roast | 2 cups stock"), list("Put the roast in a slow cooker. Pour the stock into the cooker. Cover the cooker and cook for 8 hours."),
			list("beef slow cooked | things cooked in a slow cooker"), list("things boiled")},
		{"a marinade that is boiled by itself", list("4 chicken thighs | 1 cup soy sauce | 2 tbsp honey"),
			list("Whisk the soy sauce and honey. Add the chicken and marinate for an hour. | Grill the chicken. | Pour the marinade into a saucepan and boil. Spoon over the chicken."),
			list("honey boiled | chicken marinated then grilled"), list("chicken boiled")},
		{"the rest of a mixture", list("2 salmon fillets | 1 cup jam | 2 tbsp mustard"),
			list("Mix the jam and mustard to make a glaze. Brush half the glaze over the salmon and bake. | Bring the remaining glaze to a simmer and serve with the fish."),
			list("jam baked | jam simmered"), list("salmon simmered")},
		{"fat cut into flour", list("2 cups flour | 1 cup butter"), list("Sift the flour into a bowl. Cut the butter into the flour. Bake."),
			list("flour sifted then cut in then baked"), list("things cut")},
		{"a fresh pot of water", list("1 lb beef | 1 cup water | 1 lb noodles"),
			list("Simmer the beef in the water. | Bring a large pot of lightly salted water to a boil. Add the noodles and cook. Drain and serve with the beef."),
			list("beef simmered and separately noodles boiled"), list("beef drained")},
		{"a well in the flour", list("2 cups flour | 1 tsp salt | 1 cup milk | 2 eggs"),
			list("Sift the flour and salt into a bowl. Beat the milk and eggs in a jug. | Make a well in the center of the flour mixture; pour the milk mixture into the well. Stir, then bake."),
			list("flour sifted then poured then baked | eggs beaten then baked"), list("eggs sifted | flour never heated")},
		{"what a command is for", list("2 cups flour | 1 cup water"), list("Put the flour in a pan. Add enough water to bring the level to 2 inches. Boil."),
			list("flour boiled"), list("flour never heated")},
		{"a sauteed thing that is only recalled", list("1 onion | 2 tbsp oil | 1 can beans"),
			list("Saute the onion in the oil. Drain the beans. Combine the sauteed onion and the beans in a bowl."), list("onions fried then mixed"), list("beans fried")},
		{"the next batch", list("12 scallops | 2 tbsp oil"),
			list("Heat the oil in a skillet. Sear the scallops, then drain on paper towels. Sear remaining scallops in same manner."),
			list("scallops seared then drained"), list("things drained then directly seared")},
		{"a verb after its place", list("1 lb veal | 2 tbsp oil"),
			list("In a skillet heat the oil until the foam subsides, in the fat sauté the veal, and with a slotted spoon transfer it to a platter."),
			list("veal sauteed in a skillet then transferred"), list("veal never heated")},
		{"a grate", list("1 steak | 1 avocado"), list("Slice the avocado. Preheat an outdoor grill for high heat and lightly oil grate. Grill the steak."),
			list("steak grilled"), list("things grated | avocado grilled")},
		{"the heat under an empty pan", list("1 lb lamb | 1 onion | 1 tbsp oil"),
			list("Brown the lamb in the oil in a pot. Transfer to a plate. Reduce heat to medium. Add the onion and saute. Serve the onion over the lamb."),
			list("lamb browned and separately onions sauteed"), list("lamb sauteed")},
		{"a later food", list("1 onion | 2 cloves garlic | 1 tbsp oil"), list("Fry the onion in the oil. Add the garlic and simmer."),
			list("fry onions then add garlic"), list("fry garlic then add onions")},
		{"a short name", list("2 tuna steaks"), list("Grill the steaks."), list("fish grilled"), list("beef grilled")},
		{"the oven's heat", list("4 potatoes"), list("Heat the oven to gas mark 7. Roast the potatoes until a thermometer reads 95 C, about 1 hour."),
			list("things roasted above 200 C | potatoes roasted for 1 hour"), list("things roasted below 150 C")},
		{"a raw portion", list("2 onions, chopped | 1 tbsp oil"), list("Fry half the onion in the oil. Top with the remaining onion."),
			list("onions chopped then fried | onions never heated"), list("oil never heated")},
		{"a repeated batch", list("2 lb beef, cubed | 1 tbsp oil"), list("Brown half the beef in the oil. Repeat with the remaining beef."),
			list("beef browned"), list("beef never heated")},
		{"the passive", list("4 pears | 2 cups wine | 2 slices bread"), list("The pears are peeled and poached in the wine. The bread is toasted and served alongside."),
			list("pears peeled then poached | bread toasted"), list("pears toasted")},
		{"steps told out of order", list("2 aubergines | 4 tomatoes"), list("Before you peel the aubergines, grill them. Dice the tomatoes after you have blanched them. Toss together."),
			list("eggplant grilled then peeled | tomatoes blanched then diced"), list("things peeled then grilled | things diced then blanched")},
		{"a part explained last", list("4 apples, sliced | 1 cup flour | 1/2 cup butter"),
			list("Put the apples in a dish, sprinkle with the topping and bake. | To make the topping: Rub the butter into the flour."),
			list("flour baked"), list("apples rubbed")},
		{"unspoken marinating", list("4 chicken thighs | 1/4 cup soy sauce"), list("Coat the chicken with the soy sauce and refrigerate for 2 hours. Grill the chicken."),
			list("chicken marinated then grilled | chicken chilled"), list(`things "marinated"`)},
		{"fat drained from a full pan", list("1 lb ground beef | 2 cups stock"), list("Brown the beef in a skillet; drain fat. Add the stock and simmer."),
			list("beef browned then simmered"), list("stock browned")},
		{"drippings in an empty pan", list("4 slices bacon | 1 onion"), list("Fry the bacon in a skillet and transfer to paper towels to drain. Add the onion to the drippings and saute. Top with the bacon."),
			list("bacon fried then drained"), list("things drained then sauteed")},
		{"fat poured from an empty pan", list("4 slices bacon | 1 onion"),
			list("Fry the bacon in a skillet and transfer to paper towels. Pour off all but 1 tablespoon of the fat and saute the onion. Top with the bacon."),
			list("onions sauteed in a skillet"), list("things drained then sauteed | bacon sauteed")},
		{"either vessel", list("2 lb beef"), list("Brown the beef in a heavy pot or Dutch oven. Cover the pot and bake for 2 hours."),
			list("things baked in a dutch oven"), list("things baked in a skillet")},
		{"heat without its verb", list("1 cup cream | 1 cup cheddar | 2 cloves garlic | 1 tbsp oil"),
			list("Whisk the cream and cheddar in a saucepan over low heat. | Heat the oil in a skillet, add the garlic and stir 1 minute. Top the sauce with the garlic."),
			list("cream heated | cream whisked | garlic fried"), list("cream never heated | cream fried")},
		{"a heading in the steps", list("2 cups flour | 1 cup water"), list("Make the dough: Knead the flour with the water. Bake for 30 minutes."),
			list("flour kneaded then baked"), list("dough never heated")},
		{"grating over a dish", list("1 cup rice | 2 cups milk | 1 nutmeg"), list("Simmer the rice in the milk. Grate the nutmeg over the top. Bake for an hour."),
			list("rice simmered then baked | nutmeg grated then baked"), list("rice grated")},
		{"the other half", list("2 tbsp parsley | 1 lb shrimp"), list("Fry the shrimp with half of the parsley. Sprinkle with the other half."),
			list("parsley fried | parsley never heated"), list("shrimp never heated")},
		{"a likeness", list("2 cups flour | 1 cup butter"), list("Rub the butter into the flour until it is the size of peas. Bake for 20 minutes."),
			list("butter baked"), list("peas baked")},
		{"a bought preparation", list("1 lb ground beef | 1 (14 oz) can diced tomatoes"), list("Brown the beef, add the diced tomatoes and simmer."),
			list("tomatoes simmered"), list("things cut then simmered | things ground")},
	} {
		c.check(t, t.Errorf)
	}
}

func TestModality(t *testing.T) {
	for _, c := range []struct {
		step, term string
		want       graph.Modality
	}{
		{"Warm the milk, but do not boil it.", "boil", graph.Negated},
		{"Warm the milk, but do not boil it.", "warm", graph.Required},
		{"Heat the milk; don't let it boil.", "boil", graph.Negated},
		{"Simmer the milk without stirring.", "stir", graph.Negated},
		{"Don't forget to strain the milk.", "strain", graph.Required},
		{"If you like, strain the milk.", "strain", graph.Optional},
		{"Boil the milk and strain it, if desired.", "strain", graph.Optional},
		{"Boil the milk and strain it, if desired.", "boil", graph.Required},
	} {
		concepts := parse(t, []string{"1 cup milk"}, c.step).Graph.Concepts
		at := slices.IndexFunc(concepts, func(concept graph.Concept) bool { return concept.Term == c.term && concept.Type == graph.Action })
		if at < 0 || concepts[at].Modality != c.want {
			t.Errorf("%q: want %s to be a %s action, got %+v", c.step, c.term, c.want, concepts)
		}
	}
}

func TestReadings(t *testing.T) {
	for step, want := range map[string][]string{
		"Boil 400 ml water in a pot for 10 minutes.":                {"boil(what: 400 ml water, in: pot, for: 10 min)"},
		"Julienne the carrots and roast at 200C for 1 to 1½ hours.": {"julienne [cut](what: carrots)", "roast(what: carrots, for: 1-1.5 h, at: 200 °C)"},
		"Fry the onions. Do not stir.":                              {"fry(what: onions)", "not stir(what: onions)"},
	} {
		var got []string
		for _, r := range reading.Of(parse(t, nil, step), kinds.Builtin()) {
			got = append(got, r.String())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q reads %q, want %q", step, got, want)
		}
	}
}
