package pipeline_test

import (
	"strings"
	"testing"
)

// Each of these is a turn of phrase that a literal reading gets wrong.
func TestIdioms(t *testing.T) {
	list := func(items string) []string { return strings.Split(items, " | ") }
	for _, c := range []searchCase{
		{"the grain of meat", list("1 cup rice | 1 flank steak"), list("Boil the rice. | Grill the steak and slice it thinly against the grain. Serve with the rice."),
			list("steak grilled then sliced"), list("rice sliced")},
		{"pie weights", list("1 pie crust | 2 apples"), list("Line the crust with foil, fill with dried beans or pie weights and bake. Fill with the apples."),
			list("crust baked"), list("beans baked")},
		{"pasta that the steps make", list("2 potatoes | 1 cup flour | 1 egg"),
			list("Mash the potatoes, add the flour and egg, and knead. Cut into pieces. | Bring a pot of water to a boil. Add gnocchi and cook for 2 minutes."),
			list("flour kneaded then boiled"), list("flour never heated")},
		{"a spice rub", list("1 tsp cumin | 1 tsp paprika | 1 pork loin"), list("Stir together cumin and paprika. Pat pork dry and sprinkle spice rub all over pork. Roast pork."),
			list("cumin roasted"), list("paprika never heated")},
		{"a salsa that waits", list("2 tomatoes, diced | 1 onion, diced | 1 lime | 2 tuna steaks | 1 tbsp oil"),
			list("Mix the tomatoes, onion and lime juice in a bowl. | Remove the tuna from the refrigerator and fry in the oil. Spoon about 1/2 cup of the tomato salsa over the tuna."),
			list("tomatoes never heated | tuna fried"), list("onions fried")},
		{"cook and stir in oil", list("200 g spaghetti | 2 tbsp oil | 2 chicken breasts"),
			list("Boil the spaghetti in a pot of water. Drain. | Heat the oil in a skillet. Pat the chicken dry; cook and stir in hot oil for 5 minutes. Serve over the spaghetti."),
			list("chicken fried"), list("pasta fried")},
		{"fat mashed into flour", list("1 cup oats | 1 cup flour | 100 g butter | 4 apples"),
			list("Put the apples in a baking dish. | Mix the oats and flour in a bowl. Mash the butter into the oats mixture; spread over the apples. Bake."),
			list("oats baked"), list("flour never heated")},
		{"a garnish of the same name", list("100 g butter | 1 cup sugar | 1 cup flour | Garnish: confectioners' sugar"),
			list("Beat the butter and sugar. Mix in the flour. Bake for 30 minutes. Cool on a rack."),
			list("sugar baked"), list("confectioners' sugar baked")},
		{"jars that are processed", list("1 kg plums | 1 kg sugar"), list("Boil the plums and sugar. Ladle into jars and seal. Process in a boiling water bath for 10 minutes."),
			list("plums boiled then preserved"), list("plums blended")},
		{"flavours that blend", list("1 onion | 1 tbsp oil | 1 cup salsa"), list("Fry the onion in the oil. Add the salsa and simmer for 5 minutes to let the flavors blend."),
			list("onions fried then simmered"), list("onions blended")},
		{"the next batch", list("1 kg smelt | 1 quart oil"), list("Fry some smelt in the oil and drain on paper towels. Keep warm in the oven while frying the remaining smelt."),
			list("things fried then drained"), list("things drained then fried")},
		{"the next ingredients", list("Cooking spray | 2 quinces | 1 yam | 1/2 cup maple syrup, divided | 1 tbsp sage"),
			list("Spray a baking sheet with cooking spray. Combine next 2 ingredients and 1/4 cup maple syrup in a bowl. Roast on the sheet. Mix in sage and remaining syrup."),
			list("quinces combined then roasted"), list("sage roasted")},
		{"draining is no separating", list("4 eggs"), list("Boil the eggs and drain them."), list("eggs drained"), list("eggs separated")},
		{"a braise on the stove", list("2 lamb shanks | 2 cups wine"), list("Braise the lamb in the wine over low heat for 2 hours."), list("lamb simmered"), list("things baked")},
		{"a time after a purpose", list("1 cup beans | 1 quart water"), list("Simmer the beans gently, adding water to keep beans submerged, until soft, about 2 hours."),
			list("beans simmered for at least 2 hours"), nil},
		{"a pan that is preheated too", list("2 duck breasts"), list("Preheat oven to 400 degrees F. | Preheat a skillet. Fry the duck in the skillet, then roast for 10 minutes."),
			list("duck roasted at 400 F"), nil},
		{"cheese that melts", list("200 g macaroni | 1 cup Cheddar cheese, grated"), list("Boil the macaroni. Put in a dish, top with the cheese and bake until the cheese is melted."),
			list("cheese grated then melted | cheese baked"), list("pasta melted | things melted then baked")},
		{"sifting is no straining", list("1 cup flour | 1 cup raspberries"), list("Sieve the flour into a bowl. | Purée the raspberries and pour through a fine sieve."),
			list("flour sifted | raspberries strained | raspberries sieved"), list("flour strained | raspberries sifted")},
		{"a marinade in the cold", list("4 pork chops | 1 cup soy sauce"), list("Put the chops in the soy sauce. Place in the refrigerator to marinate for 5 hours. Grill."),
			list("pork chilled for at least 2 hours | pork marinated for 5 hours"), nil},
		{"a process that is repeated", list("1 cup rice | 4 cups stock"), list("Stir 1 cup stock into the rice and simmer. Repeat this process with remaining stock."),
			list("rice simmered"), list("things blended")},
		{"a microwave that is only a place", list("100 g chocolate | 1 cup milk"), list("Melt the chocolate in the microwave. | Heat the milk in the microwave."),
			list("chocolate melted | chocolate microwaved | milk microwaved"), nil},
		{"blending by hand", list("1 cup flour | 100 g butter"), list("In a bowl, blend the flour and butter."), list("things blended"), list("things pureed")},
		{"an oven that keeps warm", list("4 patties | 1 tbsp oil"), list("Preheat oven to 200 degrees F. Fry the patties in the oil. Transfer to the oven to keep warm."),
			list("things fried"), list("things baked")},
		{"cooked bacon", list("4 slices bacon, cooked and crumbled | 1 lettuce"), list("Toss the lettuce with the bacon."), list("bacon fried then crumbled"), nil},
		{"a ricer", list("2 potatoes"), list("Boil the potatoes. Force through a ricer into a bowl."), list("potatoes boiled then mashed"), list("things strained")},
		{"a pot that is filled again", list("4 steaks | 1 onion | 2 cups stock"),
			list("Brown the steaks in a Dutch oven and remove to a plate. Place the onion into the Dutch oven, and alternate layers of steak and onion. Pour in the stock. Cover and bake for 2 hours."),
			list("steak baked in a dutch oven"), list("things baked on a plate")},
		{"pressed foods", list("1 block tofu, pressed | 2 garlic cloves, pressed"), list("Fry the tofu and garlic."),
			list("garlic crushed | tofu pressed"), list("tofu crushed")},
	} {
		c.check(t, t.Errorf)
	}
}
