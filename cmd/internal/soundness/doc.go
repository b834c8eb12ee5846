// Package soundness holds no code but tests, which compare the analysis with
// native runs of generated C programs. docs/soundness.md describes them.
package soundness
