package learn

// Folds is how many parts a corpus is dealt into when training needs unseen examples.
const Folds = 3

// Split deals examples into folds in turn, and holds one fold out.
func Split[T any](examples []T, folds, fold int) (rest, heldOut []T) {
	for i, e := range examples {
		if i%folds == fold {
			heldOut = append(heldOut, e)
		} else {
			rest = append(rest, e)
		}
	}
	return rest, heldOut
}
