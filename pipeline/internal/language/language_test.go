package language

import (
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestDetect(t *testing.T) {
	for _, c := range []struct{ want, step string }{
		{"en", "Boil eggs."},
		{"en", "Spatchcock quail."},
		{"en", "Sauté onions."},
		{"en", ""},
		{"en", "Tahini, chickpeas, cumin, paprika, sumac, zaatar, harissa, labneh: blend."},
		{"en", "Serve the coq au vin with pommes de terre à la dauphinoise and a crème brûlée."},
		{"en", "Top with pico de gallo, chile con queso and dulce de leche."},
		{"en", "Stir the 味噌 into the dashi."},
		{"fr", "Faire bouillir les œufs."},
		{"fr", "Coupez les oignons, puis laissez-les mijoter 10 minutes dans la sauce."},
		{"de", "Eier kochen."},
		{"de", "Die Butter in einer Pfanne zerlassen und die Zwiebeln darin glasig dünsten."},
		{"es", "Pica la cebolla y sofríela a fuego lento."},
		{"it", "Tritate la cipolla e fatela appassire in padella con poco olio."},
		{"pt", "Pique a cebola e refogue no azeite até dourar."},
		{"nl", "Breng het water in een pan aan de kook."},
		{"sv", "Hacka löken och stek den i smör."},
		{"pl", "Cebulę pokroić w kostkę i zeszklić na oleju."},
		{"ru", "Нарезать лук и варить 10 минут."},
		{"ja", "卵をゆでる。"},
		{"zh", "把鸡蛋煮十分钟。"},
		{"ko", "달걀을 삶는다."},
		{"und", "Chemsha mayai kwa dakika kumi kisha uyamenye."},
		{"und", "Sjóðið kartöflurnar."},
	} {
		if got := Detect(&graph.Recipe{Name: "Bœuf à la mode", Steps: []string{c.step}}); got != c.want {
			t.Errorf("Detect(%q) = %s, want %s", c.step, got, c.want)
		}
	}
}

func TestIngredientsDecideWhenStepsAreTerse(t *testing.T) {
	r := &graph.Recipe{
		Steps:       []string{"Mixen."},
		Ingredients: []graph.Ingredient{{Text: "2 Eier"}, {Text: "1 Prise Salz"}},
	}
	if got := Detect(r); got != "de" {
		t.Errorf("got %s, want de", got)
	}
}

func TestABareListOfNamesIsEnglishUnlessItShowsOtherwise(t *testing.T) {
	for list, want := range map[string]string{"quinoa, tahini, sumac, harissa, labneh": "en", "Eier, Mehl, Safran, Quark": "de"} {
		if got := Detect(&graph.Recipe{Ingredients: []graph.Ingredient{{Text: list}}}); got != want {
			t.Errorf("%s: got %s, want %s", list, got, want)
		}
	}
}
