package similar

// CompareBy lets a test score the whole of Compare with a model trained on other dishes.
var CompareBy = compareBy
