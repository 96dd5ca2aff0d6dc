package promise

import (
	"fmt"
	"go/types"
	"path"
	"strings"
)

// OfPackages lists the promises of a module's packages. It fails if one lets an internal type show.
func OfPackages(module string, packages ...*types.Package) (Set, error) {
	api := goAPI{Set: Set{}, module: module + "/"}
	for _, pkg := range packages {
		api.pkg = pkg
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				api.addObject(api.qualifier(pkg)+"."+name, object)
			}
		}
	}
	return api.Set, api.leak
}

type goAPI struct {
	Set
	module string
	pkg    *types.Package
	leak   error
}

func (a *goAPI) qualifier(pkg *types.Package) string {
	if isInternal(pkg.Path()) {
		a.leak = fmt.Errorf("%s exports a type of %s", a.pkg.Path(), pkg.Path())
	}
	return strings.TrimPrefix(pkg.Path(), a.module)
}

func isInternal(importPath string) bool { return strings.Contains(importPath+"/", "/internal/") }

func (a *goAPI) addObject(name string, object types.Object) {
	switch object := object.(type) {
	case *types.Const:
		a.Set[name] = "const " + a.describe(object.Type())
		if strings.HasPrefix(object.Name(), "Max") {
			a.Set[name+limit] = object.Val().String()
		} else {
			a.Set[name] += " = " + object.Val().ExactString()
		}
	case *types.Var:
		a.Set[name] = "var " + a.describe(object.Type())
	case *types.Func:
		a.Set[name] = a.describe(object.Type())
	case *types.TypeName:
		if named, ok := object.Type().(*types.Named); ok && !object.IsAlias() {
			a.addType(name, named)
		} else {
			a.Set[name] = "type = " + a.describe(types.Unalias(object.Type()))
		}
	}
}

func (a *goAPI) addType(name string, named *types.Named) {
	a.Set[name] = "type" + a.typeParameters(named.TypeParams()) + " "
	switch under := named.Underlying().(type) {
	case *types.Struct:
		a.Set[name] += "struct"
		a.addFields(name, under)
		if types.Comparable(under) && isPlainValue(name, under) {
			a.Set[name+" is comparable"] = ""
		}
	case *types.Interface:
		a.Set[name] += "interface"
		a.addDuties(name, under)
	default:
		a.Set[name] += a.describe(under)
	}
	a.addMethods(name, named, "")
	a.addMethods(name, types.NewPointer(named), " by pointer")
}

func (a *goAPI) addMethods(name string, receiver types.Type, note string) {
	for method := range types.NewMethodSet(receiver).Methods() {
		if method.Obj().Exported() {
			a.Set[name+"."+method.Obj().Name()+note] = a.describe(method.Type())
		}
	}
}

func (a *goAPI) addFields(name string, fields *types.Struct) {
	for i := range fields.NumFields() {
		field := fields.Field(i)
		if !field.Exported() {
			continue
		}
		name := name + "." + field.Name()
		if a.Set[name] = "field " + a.describe(field.Type()); field.Embedded() {
			a.Set[name+" is embedded"] = ""
		}
		if fields.Tag(i) != "" {
			a.Set[name+" tag"] = fields.Tag(i)
		}
	}
}

// isPlainValue is false for a handle and for settings, which must be free to gain a field of any type.
func isPlainValue(name string, fields *types.Struct) bool {
	for field := range fields.Fields() {
		if !field.Exported() {
			return false
		}
	}
	return !strings.HasSuffix(name, "Options") && path.Ext(name) != ".Config"
}

// addDuties records what it takes to implement an interface, unless only its own package can.
func (a *goAPI) addDuties(name string, contract *types.Interface) {
	var methods []string
	for method := range contract.Methods() {
		if !method.Exported() {
			return
		}
		methods = append(methods, method.Name())
	}
	a.Set[name+" can be implemented"] = ""
	a.addRequired(name, methods)
}

// describe is a type without the names of parameters, which callers do not see.
func (a *goAPI) describe(typ types.Type) string {
	if signature, ok := typ.(*types.Signature); ok {
		parameters, results := a.describeAll(signature.Params()), strings.Join(a.describeAll(signature.Results()), ", ")
		if signature.Results().Len() > 1 {
			results = "(" + results + ")"
		}
		if last := len(parameters) - 1; signature.Variadic() {
			parameters[last] = "..." + strings.TrimPrefix(parameters[last], "[]")
		}
		text := fmt.Sprintf("func%s(%s) %s", a.typeParameters(signature.TypeParams()), strings.Join(parameters, ", "), results)
		return strings.TrimSpace(text)
	}
	return types.TypeString(typ, a.qualifier)
}

func (a *goAPI) describeAll(tuple *types.Tuple) (all []string) {
	for variable := range tuple.Variables() {
		all = append(all, a.describe(variable.Type()))
	}
	return all
}

func (a *goAPI) typeParameters(list *types.TypeParamList) (text string) {
	for parameter := range list.TypeParams() {
		text += "[" + a.describe(parameter.Constraint()) + "]"
	}
	return text
}
