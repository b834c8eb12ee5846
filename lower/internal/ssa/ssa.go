// Package ssa turns naive code into final SSA form.
package ssa

import "github.com/sunder/sunder/ir"

// Build rewrites f in place.
func Build(f *ir.Function, keepVariables bool) {}
